package org.splicebench.app.window;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.splicebench.InputException;
import org.splicebench.app.play.Microphone;
import org.splicebench.app.play.Speaker;
import org.splicebench.app.work.Daemons;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.io.UserFolders;
import org.splicebench.phonetics.EnglishLexicon;

/** Opens the window. */
public final class Launch {
  private Launch() {}

  /** Returns once the window is on its way. */
  public static void start(Optional<Path> opened, AnalysisCache cache) {
    System.setProperty("apple.laf.useScreenMenuBar", "true");
    System.setProperty("apple.awt.application.name", "Splicebench");
    System.setProperty("apple.eawt.quitStrategy", "CLOSE_ALL_WINDOWS");
    requireDisplay();
    Daemons.named("lexicon").newThread(EnglishLexicon::warmUp).start();
    SwingUtilities.invokeLater(
        () -> {
          MainWindow window =
              new MainWindow(
                  UserFolders.settings(),
                  cache,
                  Speaker.SYSTEM,
                  Microphone.SYSTEM,
                  () -> System.exit(0));
          Thread.setDefaultUncaughtExceptionHandler((thread, e) -> window.report(e));
          window.start(opened);
        });
  }

  private static void requireDisplay() {
    String problem =
        "There is no display to open the window on. The commands work without one: see 'splicebench --help'.";
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | LinkageError e) {
      throw new InputException(problem, e);
    }
  }
}
