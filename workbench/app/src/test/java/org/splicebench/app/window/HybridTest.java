package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splicebench.app.Samples;
import org.splicebench.take.Synthesis;

class HybridTest extends GuiTest {
  @Test
  void aSystemIsTrainedStudiedAndCompared() throws IOException {
    Path voice = Samples.copy(folder.resolve("voice"), "{agent-*,digits_[0-9].*,auth-*,call-*}");
    launch(Optional.of(voice), speaker);
    Synthesis selected = settled();
    frame.tabbedPane("panels").selectTab("Hybrid");
    frame.comboBox("hybrid system").selectItem("Compensated hybrid");
    Synthesis said = settled();
    assertThat(said.audio().samples()).isNotEqualTo(selected.audio().samples());
    robot.click(timeline(), at("attributes", said.rendering().startSeconds(3)));
    await(
        "the phone",
        () ->
            window.desk().jobs().idle()
                && frame.table("cluster members").target().getRowCount() > 0);
    assertThat(heardAfter(() -> frame.table("hybrid candidates").selectRows(0)))
        .hasSizeBetween(300, 20_000);
    assertThat(
            Samples.run(
                    "say",
                    "--corpus",
                    voice,
                    "--text",
                    said.take().prompt().value(),
                    "--hybrid",
                    "compensated",
                    "--out",
                    folder.resolve("h.wav"))
                .status())
        .isZero();
    assertThat(bytes(Samples.sound(folder.resolve("h.wav")))).isEqualTo(bytes(said.audio()));

    frame.button("Compare the systems").click();
    settled();
    assertThat(Stream.of(frame.table("comparison").contents()).map(row -> row[0]))
        .containsExactly("A hmm", "A plain", "A compensated");
  }
}
