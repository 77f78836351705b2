package org.splicebench.app.play;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleUnaryOperator;
import javax.sound.sampled.LineUnavailableException;
import javax.swing.SwingUtilities;
import org.splicebench.analysis.Analysis;
import org.splicebench.api.Sounding;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.app.work.Daemons;
import org.splicebench.io.Pcm;
import org.splicebench.signal.Audio;

/** Plays one sound at a time, off the event thread. Call it on the event thread. */
public final class Player implements AutoCloseable {
  private final Speaker speaker;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Daemons.named("playback"));
  private final Variable<Optional<Playback>> playing = new Variable<>(Optional.empty());
  private final Variable<Boolean> deviceMissing = new Variable<>(false);

  /** Tries the device at once, so that the window can say if there is none. */
  public Player(Speaker speaker) {
    this.speaker = speaker;
    attempt(() -> speaker.open(Pcm.format(Analysis.RATE, 16)).close(), () -> {});
  }

  public Watched<Optional<Playback>> playing() {
    return playing;
  }

  /** Whether the last attempt to open the device failed. Each playing tries again. */
  public Watched<Boolean> deviceMissing() {
    return deviceMissing;
  }

  public void play(Playback playback) {
    playing.get().ifPresent(Playback::stop);
    playing.set(Optional.of(playback));
    attempt(
        () -> playback.run(speaker),
        () -> {
          if (playing.get().equals(Optional.of(playback))) {
            playing.set(Optional.empty());
          }
        });
  }

  /** Plays a stretch over and over. */
  public Sounding loop(Audio audio, double fromSeconds, double toSeconds) {
    Playback playback =
        new Playback(audio, audio.indexAt(fromSeconds), audio.indexAt(toSeconds), 0, true);
    play(playback);
    return new Sounding() {
      @Override
      public OptionalDouble seconds() {
        return playing.get().filter(playback::equals).stream()
            .mapToDouble(Playback::seconds)
            .findFirst();
      }

      @Override
      public void switchTo(Audio other, double from, double to, DoubleUnaryOperator matchingTime) {
        playback.switchTo(other, other.indexAt(from), other.indexAt(to), matchingTime);
      }
    };
  }

  public void stop() {
    playing.get().ifPresent(Playback::stop);
    playing.set(Optional.empty());
  }

  @Override
  public void close() {
    stop();
    thread.shutdown();
  }

  private interface DeviceUse {
    void run() throws LineUnavailableException;
  }

  private void attempt(DeviceUse use, Runnable after) {
    thread.execute(
        () -> {
          boolean worked = works(use);
          SwingUtilities.invokeLater(
              () -> {
                deviceMissing.set(!worked);
                after.run();
              });
        });
  }

  private static boolean works(DeviceUse use) {
    try {
      use.run();
      return true;
    } catch (LineUnavailableException | RuntimeException | LinkageError e) {
      return false;
    }
  }
}
