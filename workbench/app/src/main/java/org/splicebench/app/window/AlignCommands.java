package org.splicebench.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.splicebench.InputException;
import org.splicebench.align.Spoken;
import org.splicebench.api.Variable;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Source;
import org.splicebench.app.store.Export;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.FileNames;
import org.splicebench.io.WavWriter;
import org.splicebench.label.Annotation;
import org.splicebench.label.Tier;
import org.splicebench.label.Tiling;

/** The actions that align recordings, and that record new ones into the session. */
final class AlignCommands {
  private final Desk desk;
  private final Dialogs dialogs;
  private final RecordDialog.Setup setup;
  private final Runnable showPanel;
  private final Action alignShown;

  AlignCommands(Desk desk, Dialogs dialogs, RecordDialog.Setup setup, Runnable showPanel) {
    this.desk = desk;
    this.dialogs = dialogs;
    this.setup = setup;
    this.showPanel = showPanel;
    alignShown = Actions.of("Align…", "", this::askAndAlign);
    alignShown.putValue(
        Action.SHORT_DESCRIPTION, "Find this recording's words and phones from its text");
  }

  Action alignShown() {
    return alignShown;
  }

  Action alignNow() {
    return Actions.of(
        "Align Now",
        "",
        () -> {
          showPanel.run();
          desk.aligning().alignFolder(dialogs::error);
        });
  }

  void fill(Menus menus) {
    Action one = Actions.of("Align This Recording…", "", this::askAndAlign);
    desk.takeOnShow().watch(take -> one.setEnabled(!take));
    menus.group(
        "Labels",
        Actions.of("Align…", "", showPanel),
        one,
        Menus.alsoWhileTyping(Actions.of("Record…", "menu shift R", this::recordSpeech)));
    JMenu own = new JMenu("This Session's Recordings");
    own.setName(own.getText());
    Variable<List<Path>> files = new Variable<>(List.of());
    desk.session()
        .watch(
            session ->
                files.set(
                    session.labels().byKey().keySet().stream()
                        .flatMap(key -> LabelEdits.fileOf(key).stream())
                        .toList()));
    files.watch(
        all -> {
          own.removeAll();
          own.setEnabled(!all.isEmpty());
          for (Path file : all) {
            JMenuItem item = own.add(Text.literal(new JMenuItem()));
            item.setText(FileNames.name(file));
            item.setName(FileNames.name(file));
            item.addActionListener(event -> desk.showFile(file, dialogs::error));
          }
        });
    menus.menu("Labels").add(own);
  }

  boolean recordSpeech() {
    desk.stop();
    Optional<RecordDialog.Made> recorded = RecordDialog.ask(setup);
    recorded.ifPresent(
        made -> {
          Path folder =
              desk.document()
                  .file()
                  .map(file -> file.resolveSibling(FileNames.stem(file) + " recordings"))
                  .orElse(setup.home().resolve("recordings"));
          desk.jobs()
              .start(
                  made,
                  progress -> keep(made, folder),
                  file -> {
                    Annotation blank =
                        Tiling.of(
                            new Annotation(List.of(Tier.ofIntervals("words", List.of()))),
                            made.audio().seconds());
                    desk.edit(
                        "Record",
                        session ->
                            session.withLabels(
                                session.labels().with(LabelEdits.keyOf(file), blank)));
                    desk.tell(
                        "Recorded "
                            + file
                            + (made.audio().peak() > 0.99
                                ? ". It is clipped: speak from further away."
                                : ""));
                    desk.showOutsideFile(
                        file,
                        () ->
                            desk.stage()
                                .source()
                                .filter(source -> !made.text().isEmpty())
                                .ifPresent(source -> align(source, made.text())));
                  },
                  dialogs::error);
        });
    return recorded.isPresent();
  }

  /** Writes the sound and its text under a name that is free. */
  private static Path keep(RecordDialog.Made made, Path folder) {
    String stem =
        Export.fileName(
            made.text().isEmpty()
                ? "recording"
                : made.text().replaceAll("(?s)(?<=^.{30}).*|[.!?]", ""));
    Path file =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> folder.resolve(stem + " " + n + ".wav"))
            .filter(
                path -> !Files.exists(path) && !Files.exists(FileNames.withExtension(path, "txt")))
            .findFirst()
            .orElseThrow();
    WavWriter.write(file, made.audio(), 16);
    if (!made.text().isEmpty()) {
      AtomicFile.write(FileNames.withExtension(file, "txt"), made.text() + "\n");
    }
    return file;
  }

  private void askAndAlign() {
    desk.stage()
        .source()
        .ifPresent(
            source ->
                dialogs
                    .askParagraph(
                        "Align This Recording",
                        "What is said? Write the words, or phones between slashes, as in /K AE T/. Tiers of words and phones that are there already are kept beside the new ones.",
                        knownText(source),
                        "Align")
                    .ifPresent(text -> align(source, text)));
  }

  private static String knownText(Source source) {
    try {
      return Spoken.knownText(source.files(), source.scene().annotation());
    } catch (InputException e) {
      return "";
    }
  }

  private void align(Source source, String text) {
    desk.aligning()
        .alignOne(
            source,
            text,
            why -> dialogs.ask("The Text Does Not Fit", why, "Use It Anyway", "Cancel") == 0,
            dialogs::error);
  }
}
