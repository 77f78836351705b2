package org.splicebench.app.play;

import java.util.Arrays;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;
import org.splicebench.io.Pcm;
import org.splicebench.signal.Audio;

/**
 * One playing of exactly a stretch of a sound, which can go over into another sound without a
 * click.
 */
public final class Playback {
  private static final int BITS = 16;
  private static final double BLOCK_SECONDS = 0.02;
  private static final double MOST_AHEAD_SECONDS = 1;

  /** The samples from {@code from} up to {@code to}. */
  private record Part(Audio audio, int from, int to) {
    int within(int sample) {
      return sample >= from && sample < to ? sample : from;
    }
  }

  private record Switch(Part part, DoubleUnaryOperator matchingTime) {}

  private final Part initial;
  private final int first;
  private final Queue<Switch> switches = new ConcurrentLinkedQueue<>();

  /**
   * For each block that the device may still be playing: the frames written before it, and its
   * first sample.
   */
  private final ConcurrentNavigableMap<Long, Integer> blocks = new ConcurrentSkipListMap<>();

  private final AtomicLong written = new AtomicLong();
  private volatile boolean looping;
  private volatile boolean stopped;
  private volatile @Nullable SourceDataLine line;

  /** Begins at sample {@code first}; a loop returns to {@code from}. */
  public Playback(Audio audio, int from, int to, int first, boolean looping) {
    initial = new Part(audio, from, to);
    this.first = initial.within(first);
    this.looping = looping;
  }

  /** Plays to the end, or until stopped. */
  public void run(Speaker speaker) throws LineUnavailableException {
    if (stopped || initial.to() <= initial.from()) {
      return;
    }
    try (SourceDataLine opened = speaker.open(Pcm.format(rate(), BITS))) {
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

  /** Goes on in another sound of the same rate, from the time that matches the one reached. */
  public void switchTo(Audio audio, int from, int to, DoubleUnaryOperator matchingTime) {
    switches.add(new Switch(new Part(audio, from, to), matchingTime));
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
    long played = opened == null ? 0 : Math.min(written.get(), opened.getLongFramePosition());
    Map.Entry<Long, Integer> block = blocks.floorEntry(played);
    return (block == null ? first : block.getValue() + played - block.getKey()) / (double) rate();
  }

  private int rate() {
    return initial.audio().rate();
  }

  private void feed(SourceDataLine opened) {
    long began = System.nanoTime();
    Part part = initial;
    int at = first;
    while (!stopped && at < part.to()) {
      Part before = part;
      int leftAt = at;
      for (Switch next; (next = switches.poll()) != null; ) {
        part = next.part();
        at =
            part.within(
                part.audio().indexAt(next.matchingTime().applyAsDouble(at / (double) rate())));
      }
      int end = Math.max(at, Math.min(part.to(), at + (int) (BLOCK_SECONDS * rate())));
      float[] block = Arrays.copyOfRange(part.audio().samples(), at, end);
      if (!part.equals(before)) {
        fadeFrom(before.audio(), leftAt, block);
      }
      if (!write(opened, at, block)) {
        return;
      }
      at = end == part.to() && looping ? part.from() : end;
      // A device that never blocks, such as one writing to a file, must not be flooded by a loop.
      while (looping
          && !stopped
          && written.get() / (double) rate() - (System.nanoTime() - began) / 1e9
              > MOST_AHEAD_SECONDS) {
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  private static void fadeFrom(Audio before, int at, float[] block) {
    for (int i = 0; i < block.length; i++) {
      double share = 0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / block.length);
      block[i] = (float) (share * block[i] + (1 - share) * before.at(at + i));
    }
  }

  private boolean write(SourceDataLine opened, int at, float[] block) {
    blocks.put(written.getAndAdd(block.length), at);
    blocks.headMap(written.get() - 10L * rate()).clear();
    byte[] bytes = Pcm.encode(new Audio(block, rate()), BITS);
    return opened.write(bytes, 0, bytes.length) == bytes.length;
  }
}
