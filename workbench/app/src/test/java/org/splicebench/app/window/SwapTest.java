package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.splicebench.api.Bundled;
import org.splicebench.app.Samples;
import org.splicebench.app.play.PlayedMicrophone;
import org.splicebench.label.Interval;
import org.splicebench.swap.Swap;
import org.splicebench.swap.SwapWeights;

class SwapTest extends GuiTest {
  private void ready(String what, Callable<Boolean> condition) {
    await(what, () -> window.desk().jobs().idle() && condition.call());
  }

  @Test
  void aMandarinSyllableGetsTheOtherSpeakersOnsetAndIsSaved() throws IOException {
    launchOnDigits();
    frame.tabbedPane("panels").selectTab("Swap");
    frame.button("Mandarin sample").click();
    ready(
        "the sample",
        () ->
            window
                .desk()
                .voice()
                .get()
                .flatMap(voice -> voice.corpus().recording("lo/kai1"))
                .isPresent());
    frame.tabbedPane("panels").selectTab("Swap");
    GuiActionRunner.execute(
        () -> window.desk().showFile(Bundled.path("voices/mandarin/lo/kai1.flac")));
    ready("the onsets", () -> frame.comboBox("swap onset").target().isEnabled());
    frame.checkBox("without own").click();
    byte[] heard = heardAfter(() -> frame.comboBox("swap onset").selectItem(1));
    assertThat(heard).isEqualTo(bytes(settled().audio()));
    assertThat(settled().annotation().phones().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("t", "ai1");
    String[][] donors = frame.table("donors").contents();
    assertThat(Stream.of(donors).map(row -> row[0])).containsOnly("liu");
    assertThat(donors[0][2]).startsWith("ai");

    frame.table("donors").selectRows(1);
    assertThat(settled().selection().units())
        .extracting(unit -> unit.recording().name())
        .contains(donors[1][7]);
    frame.button("Search weights").click();
    ready(
        "the search",
        () ->
            !Swap.of(window.desk().session().get().take())
                .orElseThrow()
                .weights()
                .equals(SwapWeights.EVEN));
    assertThat(answer("OK")).contains("Held out");

    press(KeyEvent.VK_W);
    for (String panel : List.of("Join", "Smoothing", "Compare", "Candidates")) {
      frame.tabbedPane("panels").selectTab(panel);
      settled();
    }
    menu("Save");
    choose(folder.resolve("swap.splice"));
    await("the session", () -> Files.exists(folder.resolve("swap.splice")));
    assertThat(folder.resolve("swap.splice")).content().contains("sample:voices/mandarin");
    assertThat(Samples.run("render", folder.resolve("swap.splice"), "--out", folder).status())
        .isZero();
    assertThat(bytes(Samples.sound(folder.resolve("B.wav")))).isEqualTo(bytes(settled().audio()));
  }

  @Test
  void aRecordedWordIsCorrectedAtOnce() throws IOException {
    Path voice = launchOnDigits();
    frame.tabbedPane("panels").selectTab("Swap");
    GuiActionRunner.execute(() -> window.desk().showFile(voice.resolve("digits_2.flac")));
    ready("the onsets", () -> frame.comboBox("swap onset").target().isEnabled());
    frame.comboBox("swap onset").selectItem(Pattern.compile("/F/.*"));
    assertThat(settled().notices()).singleElement().asString().contains("vowel is not the same");

    microphone = PlayedMicrophone.of(Samples.sound(voice.resolve("digits_9.flac")));
    frame.button("Record…").click();
    frame.dialog("record").textBox("record text").setText("nine");
    frame.dialog("record").button("record button").click();
    ready("the new take", () -> window.desk().session().get().takes().size() == 3);
    assertThat(settled().annotation().phones().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("F", "AY", "N");

    Samples.Result result =
        Samples.run(
            "swap",
            voice.resolve("digits_9.flac"),
            "--word",
            1,
            "--to",
            "f",
            "--donors",
            voice,
            "--out",
            folder.resolve("fine.wav"));
    assertThat(result.status()).isZero();
    assertThat(folder.resolve("fine.json")).content().contains("digits_5");
    assertThat(
            Samples.run(
                    "swap",
                    voice.resolve("digits_9.flac"),
                    "--word",
                    2,
                    "--to",
                    "F",
                    "--donors",
                    voice,
                    "--out",
                    folder.resolve("x.wav"))
                .err())
        .contains("no word 2");
  }
}
