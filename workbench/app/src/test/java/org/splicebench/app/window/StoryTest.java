package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.assertj.swing.data.TableCell;
import org.junit.jupiter.api.Test;
import org.splicebench.api.Focus;
import org.splicebench.api.ui.Text;
import org.splicebench.app.Samples;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.app.store.Saved;
import org.splicebench.label.Interval;
import org.splicebench.take.Synthesis;

/** A new user's first five minutes. */
class StoryTest extends GuiTest {
  @Test
  void typeListenPinSaveAndReopen() {
    launch(Optional.empty(), speaker);
    assertThat(settled().take().prompt().value()).isEqualTo(SampleVoice.SENTENCE);
    assertThat(ask(() -> window.frame().getTitle())).contains("Splicebench");

    byte[] heard = heardAfter(() -> type("my dog likes fish"));
    Synthesis typed = settled();
    assertThat(typed.annotation().words().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("my", "dog", "likes", "fish");
    assertThat(heard).isEqualTo(bytes(typed.audio()));

    int worst = typed.worstJoin().orElseThrow();
    heard =
        heardAfter(
            () -> robot.click(timeline(), at("Join cost", typed.rendering().joinSeconds(worst))));
    Focus focus = ask(() -> window.desk().focus().get());
    assertThat(focus.join()).isEqualTo(worst);
    assertThat(heard)
        .isEqualTo(bytes(typed.audio().between(focus.startSeconds(), focus.endSeconds())));
    assertThat(frame.label("selection").text())
        .contains("Join", Text.fixed(typed.selection().joins().get(worst).cost().total(), 2));

    settled();
    frame.table("candidates").requireCellValue(TableCell.row(0).column(0), "in use");
    byte[] audition =
        heardAfter(() -> frame.table("candidates").cell(TableCell.row(3).column(1)).click());
    assertThat(settled()).isEqualTo(typed);

    heard = heardAfter(() -> frame.button("pin").click());
    Synthesis pinned = settled();
    assertThat(pinned.selection().units().get(worst + 1))
        .isNotEqualTo(typed.selection().units().get(worst + 1));
    assertThat(heard).isEqualTo(bytes(pinned.audio()));
    // Apart from its faded ends, the audition was a stretch of what pinning gave.
    assertThat(heard).containsSequence(Arrays.copyOfRange(audition, 200, audition.length - 200));
    frame.button("pin").requireText("Unpin");

    menu("Zoom In");
    Path file = folder.resolve("story.splice");
    menu("Quit");
    assertThat(answer("Save")).contains("Save the changes");
    Saved before = ask(window.desk()::snapshot);
    choose(file);
    await("the end", quit::get);

    launch(Optional.empty(), speaker);
    assertThat(settled().audio().samples()).isEqualTo(pinned.audio().samples());
    assertThat(ask(window.desk()::snapshot)).isEqualTo(before);
    frame.requireTitle("story.splice - Splicebench");
    frame.textBox("sentence").requireText("my dog likes fish");
    frame.button("pin").requireText("Unpin");

    assertThat(Samples.run("render", file, "--out", folder).status()).isZero();
    assertThat(bytes(Samples.sound(folder.resolve("A.wav")))).isEqualTo(heard);
  }
}
