package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;
import org.splicebench.app.Samples;
import org.splicebench.app.play.PlayedMicrophone;
import org.splicebench.label.Interval;
import org.splicebench.signal.Audio;

class AlignTest extends GuiTest {
  private static final List<String> DIGITS =
      List.of("zero one two three four five six seven eight nine".split(" "));

  private Path unlabelledDigits() throws IOException {
    Path voice = Samples.digits(folder.resolve("raw"));
    for (int n = 0; n < 10; n++) {
      Files.delete(voice.resolve("digits_" + n + ".TextGrid"));
      Files.writeString(voice.resolve("digits_" + n + ".txt"), DIGITS.get(n));
    }
    return voice;
  }

  @Test
  void aFolderOfTextIsAlignedIntoAVoiceAndAWordIsRecorded() throws IOException {
    Path voice = unlabelledDigits();
    Files.writeString(
        voice.resolve("digits_2.txt"),
        "a sentence that is very much longer than anything that this recording could possibly hold");
    launch(Optional.of(voice), speaker);
    await("the offer", () -> window.desk().aligning().unlabelled().get() == 10);
    frame.button("align now").click();
    settled();
    await("the list", () -> frame.label("align summary").target().getText().contains("9 aligned"));
    assertThat(frame.table("align recordings").contents()[0]).startsWith("digits_2", "skipped");
    type("five");
    assertThat(settled().selection().units())
        .extracting(unit -> unit.phone().symbol())
        .containsSubsequence("F", "AY", "V");
    assertThat(voice).isDirectoryNotContaining("glob:**.TextGrid");

    menu("Record…");
    DialogFixture dialog = WindowFinder.findDialog("record").using(robot);
    dialog.textBox("record text").setText("seven");
    dialog.button("record button").click();
    assertThat(dialog.textBox("record state").text()).containsIgnoringCase("microphone");
    Audio seven = Samples.sound(voice.resolve("digits_7.flac"));
    microphone = PlayedMicrophone.of(seven);
    dialog.button("record button").click();
    await(
        "the phones",
        () ->
            window
                .desk()
                .recordingOnShow()
                .get()
                .flatMap(shown -> shown.labels().phones())
                .isPresent());
    assertThat(
            ask(
                () ->
                    window
                        .desk()
                        .recordingOnShow()
                        .get()
                        .orElseThrow()
                        .labels()
                        .phones()
                        .orElseThrow()
                        .items()))
        .extracting(Interval::label)
        .containsSubsequence("S", "EH", "V", "N");
    assertThat(Samples.sound(home().resolve("recordings/seven 1.wav")).seconds())
        .isEqualTo(seven.seconds(), within(0.05));
  }
}
