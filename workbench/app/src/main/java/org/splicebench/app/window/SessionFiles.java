package org.splicebench.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.splicebench.InputException;
import org.splicebench.api.Bundled;
import org.splicebench.api.Watched;
import org.splicebench.app.model.Desk;
import org.splicebench.app.store.Export;
import org.splicebench.app.store.Handout;
import org.splicebench.app.store.Recovery;
import org.splicebench.app.store.Saved;
import org.splicebench.app.store.SessionFile;
import org.splicebench.app.store.Settings;
import org.splicebench.app.store.ViewState;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.io.FileNames;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.SoundFiles;
import org.splicebench.take.Synthesis;

/** Opening, saving, recovering and exporting, with the questions that go with them. */
final class SessionFiles {
  private final Desk desk;
  private final Dialogs dialogs;
  private final Settings settings;
  private final Autosave autosave;
  private final VoiceFiles voice;

  private final Runnable showPreview;
  private final Watched<Boolean> presenting;

  /** The count of openings at which a bundled session was last opened. */
  private int sampleOpening = -1;

  SessionFiles(
      Desk desk,
      Dialogs dialogs,
      Settings settings,
      Autosave autosave,
      Runnable showPreview,
      Watched<Boolean> presenting) {
    this.presenting = presenting;
    this.showPreview = showPreview;
    this.desk = desk;
    this.dialogs = dialogs;
    this.settings = settings;
    this.autosave = autosave;
    voice = new VoiceFiles(desk, dialogs);
  }

  VoiceFiles voice() {
    return voice;
  }

  String title() {
    return desk.document().file().map(FileNames::name).orElse("Untitled");
  }

  void start(Optional<Path> opened) {
    if (opened.isPresent() && Files.isDirectory(opened.get())) {
      showFolder(opened.get());
    } else if (opened.isPresent()) {
      open(opened.get());
    }
    if (!recover() && opened.isEmpty()) {
      settings.lastSession().ifPresent(this::open);
    }
    desk.pipeline().start();
  }

  void newSession() {
    if (mayDiscard()) {
      showNew(Optional.empty());
    }
  }

  void chooseAndOpen() {
    String[] extensions =
        Stream.concat(
                Stream.of(SessionFile.EXTENSION, Handout.EXTENSION), SoundFiles.EXTENSIONS.stream())
            .toArray(String[]::new);
    dialogs
        .chooseFile("Open Session or Recording", "Sessions and recordings", extensions)
        .ifPresent(this::open);
  }

  void chooseVoice() {
    dialogs.chooseFolder("Open Voice Folder").ifPresent(this::open);
  }

  /** Files of one recording open it; those of several open their folder. */
  void openDropped(List<Path> paths) {
    Path first = paths.stream().filter(SoundFiles::isSound).findFirst().orElse(paths.get(0));
    boolean several =
        paths.stream().filter(path -> Files.isDirectory(path) || SoundFiles.isSound(path)).count()
            > 1;
    open(several ? first.resolve("..") : first);
  }

  /**
   * Opens a session, a folder, or a recording by its sound or its labels. If that fails, the
   * present session stays.
   */
  void open(Path given) {
    Path path = given.toAbsolutePath().normalize();
    attempt(
        () -> {
          if (Files.isDirectory(path)) {
            voice.ifVoice(
                path,
                () -> {
                  if (mayDiscard()) {
                    showFolder(path);
                  }
                });
          } else if (FileNames.extension(path).equals(Handout.EXTENSION)) {
            desk.jobs()
                .start(
                    this, progress -> Handout.unpack(path, progress), this::open, dialogs::error);
          } else if (SoundFiles.isSound(path)) {
            desk.showFile(path, dialogs::error);
            settings.addRecent(path);
          } else if (LabelFiles.isLabels(path)) {
            open(
                LabelFiles.isList(path)
                    ? path.resolve("..")
                    : CorpusFolder.recordingOf(path)
                        .orElseThrow(
                            () ->
                                InputException.in(
                                    path,
                                    "these are labels, but no recording of this name lies beside them. Open the recording or its folder.")));
          } else {
            // Read twice: first to refuse a bad file without a question, then in case the answer
            // was to save it.
            SessionFile.read(path);
            boolean bundled = Bundled.nameOf(path).isPresent();
            if ((bundled && presentingSample()) || mayDiscard()) {
              // A bundled session has no file to be saved to.
              showSession(SessionFile.read(path), Optional.of(path).filter(own -> !bundled), false);
              sampleOpening = bundled ? desk.openings().get() : -1;
            }
          }
        });
  }

  /** What is tried before a class is not work to be saved, and a question would interrupt. */
  private boolean presentingSample() {
    return presenting.get()
        && sampleOpening == desk.openings().get()
        && desk.document().file().isEmpty();
  }

  /** Whether it was saved. */
  boolean save() {
    return desk.document().file().map(this::saveTo).orElseGet(this::saveAs);
  }

  boolean saveAs() {
    return dialogs
        .chooseOutput(
            "Save Session",
            desk.document().file().map(FileNames::stem).orElse("Untitled"),
            "Splicebench sessions",
            SessionFile.EXTENSION)
        .map(this::saveTo)
        .orElse(false);
  }

  void saveHandout() {
    Saved saved = desk.snapshot();
    dialogs
        .chooseOutput(
            "Save the Session with Its Recordings as One File",
            desk.document().file().map(FileNames::stem).orElse("lesson"),
            "Splicebench handouts",
            Handout.EXTENSION)
        .ifPresent(
            file ->
                desk.write(file, progress -> Handout.write(file, saved, progress), dialogs::error));
  }

  /** Whether the session may be closed: it is saved, or the user gives it up. */
  boolean mayDiscard() {
    if (!desk.document().modified()) {
      return true;
    }
    int answer =
        dialogs.ask(
            "Unsaved Changes",
            "Save the changes to " + title() + "?",
            "Save",
            "Don't Save",
            "Cancel");
    return answer == 0 ? save() : answer == 1;
  }

  void exportTake() {
    dialogs
        .choosePlace(
            "Export WAV, with a TextGrid and a JSON Report",
            desk.session().get().take().name(),
            "WAV files",
            "wav")
        .filter(
            wav ->
                attempt(
                        () ->
                            Export.requireNoSource(
                                wav,
                                desk.synthesis().get().orElseThrow(),
                                desk.voice().get().orElseThrow().corpus()))
                    && dialogs.mayReplace(
                        List.of(
                            wav,
                            FileNames.withExtension(wav, "TextGrid"),
                            FileNames.withExtension(wav, "json"))))
        .ifPresent(
            wav ->
                desk.pipeline()
                    .whenCurrent(
                        () -> {
                          Synthesis synthesis = desk.synthesis().get().orElseThrow();
                          Corpus corpus = desk.voice().get().orElseThrow().corpus();
                          desk.jobs()
                              .start(
                                  wav,
                                  progress -> {
                                    Export.write(wav, synthesis, corpus);
                                    return wav;
                                  },
                                  written ->
                                      desk.tell(
                                          "Exported "
                                              + written
                                              + ", with a TextGrid and a JSON report beside it."),
                                  dialogs::error);
                        }));
  }

  private boolean saveTo(Path file) {
    return attempt(
        () -> {
          Saved saved = desk.snapshot();
          SessionFile.write(file, saved);
          desk.document().markSaved(file, saved.session());
          settings.addRecent(file);
          desk.tell("Saved " + file);
        });
  }

  private void showNew(Optional<Path> corpus) {
    desk.open(
        new Saved(desk.newSession(corpus), ViewState.INITIAL, Optional.empty()),
        Optional.empty(),
        false);
  }

  private void showFolder(Path folder) {
    showNew(Optional.of(folder.toAbsolutePath().normalize()));
    settings.addRecent(folder);
    showPreview.run();
  }

  private void showSession(Saved saved, Optional<Path> file, boolean unsaved) {
    desk.open(saved, file, unsaved);
    file.ifPresent(settings::addRecent);
    saved
        .session()
        .corpus()
        .filter(folder -> !Files.isDirectory(folder))
        .ifPresent(
            folder ->
                SwingUtilities.invokeLater(
                    () -> {
                      if (dialogs.ask(
                              "Voice Not Found",
                              "This session's voice is no longer at "
                                  + folder
                                  + ". Its takes are kept, and will sound again once the folder is found.",
                              "Locate…",
                              "Not Now")
                          == 0) {
                        voice.locateVoice();
                      }
                    }));
  }

  /** Offers the work that crashes left behind. Returns whether some was taken up. */
  private boolean recover() {
    Recovery recovery = autosave.recovery();
    for (Path copy : recovery.abandoned()) {
      Saved saved;
      try {
        saved = SessionFile.read(copy);
      } catch (InputException e) {
        // It may be from a newer version, which can still recover it.
        continue;
      }
      int answer =
          dialogs.ask(
              "Recover Unsaved Work",
              "Splicebench ended without saving "
                  + saved.origin().map(FileNames::name).orElse("an untitled session")
                  + " (\""
                  + saved.session().take().prompt().typed()
                  + "\"). Recover the work?",
              "Recover",
              "Discard",
              "Later");
      if (answer == 0) {
        showSession(saved, saved.origin(), true);
        autosave.write(() -> recovery.discard(copy));
        return true;
      }
      if (answer == 1) {
        recovery.discard(copy);
      }
    }
    return false;
  }

  private boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (InputException e) {
      dialogs.error(e.explanation());
      return false;
    }
  }
}
