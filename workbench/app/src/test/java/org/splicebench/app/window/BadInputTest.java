package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sound.sampled.LineUnavailableException;
import org.junit.jupiter.api.Test;
import org.splicebench.api.Session;
import org.splicebench.app.Samples;
import org.splicebench.app.store.Saved;
import org.splicebench.app.store.SessionFile;
import org.splicebench.app.store.ViewState;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Take;

class BadInputTest extends GuiTest {
  private Path session(Path voice) {
    Path file = folder.resolve("mine.splice");
    SessionFile.write(
        file,
        new Saved(
            Session.of(Optional.of(voice), Take.of("A", Prompt.text("nine"))),
            ViewState.INITIAL,
            Optional.empty()));
    return file;
  }

  @Test
  void worksWithNoSoundDeviceAndListsUnreadableRecordings() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    Files.writeString(voice.resolve("digits_3.flac"), "broken");
    launch(
        Optional.of(voice),
        format -> {
          throw new LineUnavailableException();
        });
    settled();
    type("/f qq/");
    await("the complaint", () -> !window.desk().pipeline().problem().get().isEmpty());
    assertThat(frame.textBox("waiting").text()).contains("\"qq\" is not a phone");
    type("five");
    assertThat(settled().take().prompt().value()).isEqualTo("five");
    frame.label("no sound").requireVisible();
    frame.button("skipped").requireText("1 file skipped…").click();
    await("the preview", () -> frame.table("import files").target().getRowCount() > 0);
    frame.table("import files").selectRows(0);
    assertThat(frame.textBox("import detail").text())
        .contains("digits_3.flac", "does not begin as WAV");
  }

  @Test
  void aMovedVoiceIsLocated() throws IOException {
    launch(Optional.of(session(folder.resolve("gone"))), speaker);
    assertThat(answer("Locate…")).contains("gone");
    Path voice = Samples.digits(folder.resolve("voice"));
    choose(voice);
    assertThat(settled().take().prompt().value()).isEqualTo("nine");
    menu("Save");
    assertThat(SessionFile.read(folder.resolve("mine.splice")).session().corpus()).contains(voice);
  }

  @Test
  void aNewerSessionIsRefusedAndCancelKeepsTheWindow() throws IOException {
    launchOnDigits();
    frame.radioButton("smoothing none").click();
    String content = "{\"format\": 99}";
    Path file = Files.writeString(folder.resolve("future.splice"), content);
    menu("Open Session or Recording…");
    choose(file);
    assertThat(answer("OK")).contains("future.splice", "format 99");
    assertThat(file).hasContent(content);
    menu("Quit");
    answer("Cancel");
    assertThat(quit).isFalse();
    assertThat(settled().take().smoothing()).isEqualTo("none");
  }

  @Test
  void unsavedWorkIsRecoveredAfterACrash() throws IOException {
    Path file = session(Samples.digits(folder.resolve("voice")));
    launch(Optional.of(file), speaker);
    settled();
    frame.radioButton("smoothing none").click();
    Path copies = home().resolve("recovery");
    Supplier<File[]> kept =
        () ->
            Objects.requireNonNullElse(
                copies.toFile().listFiles((parent, name) -> name.endsWith(".splice")), new File[0]);
    await("the recovery copy", () -> kept.get().length == 1);
    // A crash leaves the copy, under another process's name and with its lock free.
    Path left = Files.copy(kept.get()[0].toPath(), copies.resolve("crashed.splice"));
    ask(
        () -> {
          window.dispose();
          return true;
        });

    launch(Optional.empty(), speaker);
    assertThat(answer("Recover")).contains("mine.splice");
    assertThat(settled().take().smoothing()).isEqualTo("none");
    frame.requireTitle("mine.splice * - Splicebench");
    assertThat(SessionFile.read(file).session().take().smoothing()).isEqualTo("crossfade");
    menu("Save");
    await("the copies to go", () -> !Files.exists(left) && kept.get().length == 0);
  }
}
