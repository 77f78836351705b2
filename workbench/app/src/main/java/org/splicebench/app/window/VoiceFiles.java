package org.splicebench.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.splicebench.api.Session;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.io.DictionaryFile;
import org.splicebench.io.FileNames;

/**
 * Changes the voice or the dictionary of the open session, with the questions that go with that.
 */
record VoiceFiles(Desk desk, Dialogs dialogs) {
  void locateVoice() {
    dialogs
        .chooseFolder("Choose This Session's Voice")
        .ifPresent(
            folder ->
                ifVoice(
                    folder,
                    () -> {
                      boolean keep = keepsLabels();
                      desk.edit(
                          "Change Voice",
                          session ->
                              (keep
                                      ? session
                                      : session
                                          .withLabels(LabelEdits.NONE)
                                          .withReading(ImportSettings.DEFAULT))
                                  .withCorpus(Optional.of(folder)));
                      desk.pipeline().retry();
                    }));
  }

  /**
   * Another speaker's recordings may bear the same names, and must not get these corrections
   * unasked.
   */
  private boolean keepsLabels() {
    Session session = desk.session().get();
    return session.corpus().filter(folder -> !Files.isDirectory(folder)).isPresent()
        || (!session.labels().byKey().isEmpty()
            && dialogs.ask(
                    "Corrected Labels",
                    "This session has corrected labels for "
                        + Text.count(session.labels().byKey().size(), "recording")
                        + ". Does the new folder hold the same recordings?",
                    "No, Drop Them",
                    "Yes, Keep Them")
                == 1);
  }

  void chooseDictionary() {
    dialogs
        .chooseFile("Use Dictionary (CMUdict or MFA format)", "")
        .ifPresent(
            file ->
                desk.jobs()
                    .start(
                        this,
                        progress -> DictionaryFile.read(file).size(),
                        words -> {
                          desk.edit(
                              "Use Dictionary",
                              session -> session.withDictionary(Optional.of(file)));
                          desk.tell(
                              "Using "
                                  + Text.count(words, "word")
                                  + " from "
                                  + FileNames.name(file)
                                  + ".");
                        },
                        dialogs::error));
  }

  /** Checks that the folder holds recordings before anything is given up for it. */
  void ifVoice(Path folder, Runnable then) {
    desk.jobs()
        .start(
            this,
            progress -> CorpusFolder.scan(folder),
            found -> {
              if (!found.isEmpty()) {
                then.run();
              } else {
                dialogs.error(
                    folder
                        + " holds no recordings. A voice is a folder of recordings, each with labels of the same name beside it or in a sibling folder.");
              }
            },
            dialogs::error);
  }
}
