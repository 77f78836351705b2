package org.splicebench.app.window;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.splicebench.InputException;
import org.splicebench.app.model.Desk;
import org.splicebench.app.store.Recovery;
import org.splicebench.app.store.Saved;
import org.splicebench.app.work.Daemons;

/** Keeps the recovery copy in step with unsaved work, a moment after each change. */
final class Autosave implements AutoCloseable {
  private static final int DELAY_MILLIS = 500;

  private final Desk desk;
  private final Recovery recovery;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(Daemons.named("autosave"));
  private final Timer timer;

  Autosave(Desk desk, Recovery recovery) {
    this.desk = desk;
    this.recovery = recovery;
    timer = new Timer(DELAY_MILLIS, event -> write(() -> {}));
    timer.setRepeats(false);
    desk.document().revision().watch(revision -> timer.start());
  }

  Recovery recovery() {
    return recovery;
  }

  /** Brings the copy up to date; if that works, runs {@code then} on the writing thread. */
  void write(Runnable then) {
    boolean modified = desk.document().modified();
    Saved now = new Saved(desk.session().get(), desk.snapshot().view(), desk.document().file());
    writer.execute(
        () -> {
          try {
            if (modified) {
              recovery.keep(now);
            } else {
              recovery.clear();
            }
            then.run();
          } catch (InputException e) {
            SwingUtilities.invokeLater(
                () -> desk.tell("Unsaved work would not survive a crash. " + e.explanation()));
          }
        });
  }

  @Override
  public void close() {
    timer.stop();
    writer.shutdown();
    recovery.close();
  }
}
