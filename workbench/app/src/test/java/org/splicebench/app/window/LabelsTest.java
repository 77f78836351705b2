package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.TransferHandler;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.splicebench.api.Focus;
import org.splicebench.app.Samples;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Suspect;
import org.splicebench.io.LabelFiles;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.take.Synthesis;

class LabelsTest extends GuiTest {
  private Tier phonesOnShow() {
    robot.waitForIdle();
    await(
        "the recording",
        () -> window.desk().jobs().idle() && window.desk().recordingOnShow().get().isPresent());
    return ask(
        () -> window.desk().recordingOnShow().get().orElseThrow().labels().phones().orElseThrow());
  }

  private void drop(Path path) {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return List.of(path.toFile());
          }
        };
    assertThat(
            ask(
                () ->
                    window
                        .frame()
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(window.frame(), files))))
        .isTrue();
  }

  @Test
  void aLabelIsCorrectedFromItsUnitUndoneSavedAndExported() throws IOException {
    Path voice = launchOnDigits();
    byte[] original = Files.readAllBytes(voice.resolve("digits_5.TextGrid"));
    type("five");
    Synthesis before = settled();
    int slot =
        IntStream.range(0, 99)
            .filter(i -> before.selection().units().get(i).phone().symbol().equals("AY"))
            .findFirst()
            .orElseThrow();
    robot.click(
        timeline(),
        at(
            "units",
            (before.rendering().startSeconds(slot) + before.rendering().endSeconds(slot)) / 2));
    press(KeyEvent.VK_O);
    Tier old = phonesOnShow();
    frame.textBox("label").requireText("AY");
    int vowel = old.items().stream().map(Interval::label).toList().indexOf("AY");
    double start = old.items().get(vowel).startSeconds();

    robot.pressMouse(timeline(), at("phones", start));
    robot.moveMouse(timeline(), at("phones", start + 0.03));
    robot.moveMouse(timeline(), at("phones", start + 0.06));
    robot.releaseMouseButtons();
    Tier moved = phonesOnShow();
    assertThat(moved.items().get(vowel).startSeconds()).isEqualTo(start + 0.06, within(0.003));
    Synthesis after = settled();
    assertThat(after.selection().units().get(slot).start().seconds())
        .isEqualTo(start + 0.06, within(0.008));

    robot.click(timeline(), at("Waveform", start + 0.2));
    press(KeyEvent.VK_ENTER);
    await("the label field", () -> frame.textBox("label").target().isFocusOwner());
    robot.enterText("y");
    press(KeyEvent.VK_ENTER);
    assertThat(phonesOnShow().items()).extracting(Interval::label).containsSequence("AY", "y", "V");
    assertThat(ask(() -> window.desk().voice().get().orElseThrow().corpus().phoneSet().symbols()))
        .contains("y");
    frame.button("remove boundary").click();
    assertThat(phonesOnShow().items()).hasSameSizeAs(old.items());
    for (int step = 0; step < 3; step++) {
      menu("Undo");
    }
    assertThat(phonesOnShow()).isEqualTo(moved);

    menu("Save");
    choose(folder.resolve("mine.splice"));
    await("the session", () -> Files.exists(folder.resolve("mine.splice")));
    assertThat(Samples.run("render", folder.resolve("mine.splice"), "--out", folder).status())
        .isZero();
    assertThat(
            LabelFiles.read(folder.resolve("A.TextGrid"))
                .phones()
                .orElseThrow()
                .items()
                .get(slot / 2)
                .startSeconds())
        .isEqualTo(after.rendering().startSeconds(slot), within(1e-6))
        .isNotCloseTo(before.rendering().startSeconds(slot), within(0.03));
    menu("Export Corrected Labels…");
    choose(Files.createDirectories(folder.resolve("out")));
    Path exported = folder.resolve("out/digits_5.TextGrid");
    await("the TextGrid", () -> Files.exists(exported));
    assertThat(LabelFiles.read(exported).phones().orElseThrow().items().get(vowel).startSeconds())
        .isEqualTo(moved.items().get(vowel).startSeconds(), within(1e-9));
    assertThat(voice.resolve("digits_5.TextGrid")).hasBinaryContent(original);
  }

  @Test
  void noHiddenPanelKeepsAVoiceThatWasReplaced() throws IOException {
    launchOnDigits();
    ask(
        () -> {
          Synthesis synthesis = window.desk().synthesis().get().orElseThrow();
          window.desk().select(Focus.onJoin(synthesis, synthesis.worstJoin().orElseThrow()));
          return true;
        });
    for (String title : frame.tabbedPane("panels").tabTitles()) {
      JTabbedPane tabs = frame.tabbedPane("panels").target();
      GuiActionRunner.execute(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
      settled();
    }
    WeakReference<Corpus> old =
        ask(() -> new WeakReference<>(window.desk().voice().get().orElseThrow().corpus()));
    menu("Reload Voice");
    settled();
    await(
        "the old corpus to be collected",
        () -> {
          System.gc();
          return old.refersTo(null);
        });
  }

  @Test
  void droppedFilesOpenAndThePreviewChangesHowTheyAreRead() throws IOException {
    launchOnDigits();
    Path other = Samples.digits(folder.resolve("other"));
    Files.writeString(other.resolve("digits_3.flac"), "broken");
    drop(other);
    await("the preview", () -> frame.label("import summary").target().getText().contains("9 used"));
    assertThat(frame.table("import files").contents()[0])
        .startsWith("digits_3", "skipped")
        .anyMatch(cell -> cell.contains("does not begin as WAV"));

    frame.table("phone classes").selectRows(0);
    frame.comboBox("phone class").selectItem("nasal");
    settled();
    assertThat(
            ask(() -> window.desk().voice().get().orElseThrow().corpus().phoneSet().phoneClass(1)))
        .isEqualTo(PhoneClass.NASAL);
    frame.comboBox("phone tier").selectItem("words");
    await(
        "words as units",
        () ->
            window
                .desk()
                .voice()
                .get()
                .orElseThrow()
                .corpus()
                .phoneSet()
                .symbols()
                .contains("nine"));
    menu("Undo");
    settled();

    drop(other.resolve("digits_9.TextGrid"));
    assertThat(phonesOnShow().items()).extracting(Interval::label).containsSequence("N", "AY", "N");
    frame.label("source name").requireText("Recording: digits_9");
    menu("Suspect Units");
    await("the suspects", () -> frame.list("suspects").target().getModel().getSize() > 0);
    Suspect worst = ask(() -> (Suspect) frame.list("suspects").target().getModel().getElementAt(0));
    frame.list("suspects").clickItem(0);
    phonesOnShow();
    frame.textBox("label").requireText(worst.label().label());
  }
}
