package org.splicebench.app.play;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;
import org.splicebench.io.Pcm;
import org.splicebench.signal.Audio;

/** One playing of exactly the samples from {@code from} up to {@code to}. */
public final class Playback {
  private static final int BITS = 16;
  private static final double BLOCK_SECONDS = 0.02;
  private static final double MOST_AHEAD_SECONDS = 1;

  private final Audio audio;
  private final int from;
  private final int to;
  private final int first;
  private volatile boolean looping;
  private volatile boolean stopped;
  private volatile @Nullable SourceDataLine line;
  private final AtomicLong written = new AtomicLong();

  /** Begins at sample {@code first}; a loop returns to {@code from}. */
  public Playback(Audio audio, int from, int to, int first, boolean looping) {
    this.audio = audio;
    this.from = from;
    this.to = to;
    this.first = first >= from && first < to ? first : from;
    this.looping = looping;
  }

  /** Plays to the end, or until stopped. */
  public void run(Speaker speaker) throws LineUnavailableException {
    if (stopped || to <= from) {
      return;
    }
    try (SourceDataLine opened = speaker.open(Pcm.format(audio.rate(), BITS))) {
      line = opened;
      opened.start();
      feed(opened);
      if (!stopped) {
        opened.drain();
      }
    }
  }

  public void setLooping(boolean on) {
    looping = on;
  }

  public void stop() {
    stopped = true;
    SourceDataLine opened = line;
    if (opened != null) {
      opened.stop();
      opened.flush();
    }
  }

  /** The time in the sound that the device has played up to. */
  public double seconds() {
    SourceDataLine opened = line;
    long played =
        first
            - from
            + (opened == null ? 0 : Math.min(written.get(), opened.getLongFramePosition()));
    long within = played > 0 ? (played - 1) % Math.max(1, to - from) + 1 : 0;
    return (from + within) / (double) audio.rate();
  }

  private void feed(SourceDataLine opened) {
    long began = System.nanoTime();
    int at = first;
    while (!stopped && at < to) {
      int end = Math.min(to, at + (int) (BLOCK_SECONDS * audio.rate()));
      byte[] block =
          Pcm.encode(new Audio(Arrays.copyOfRange(audio.samples(), at, end), audio.rate()), BITS);
      written.addAndGet(end - at);
      if (opened.write(block, 0, block.length) < block.length) {
        return;
      }
      at = end == to && looping ? from : end;
      // A device that never blocks, such as one writing to a file, must not be flooded by a loop.
      while (looping
          && !stopped
          && written.get() / (double) audio.rate() - (System.nanoTime() - began) / 1e9
              > MOST_AHEAD_SECONDS) {
        LockSupport.parkNanos(10_000_000);
      }
    }
  }
}
