package org.splicebench.app.play;

import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;
import org.splicebench.InputException;
import org.splicebench.app.work.Daemons;
import org.splicebench.io.Pcm;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;

/** A recording in progress. */
public final class Capture {
  public static final int MOST_SECONDS = 600;
  private static final int RATE = 44_100;
  private static final int BLOCK = RATE / 50;

  private final TargetDataLine line;
  private final List<Frames> blocks = new ArrayList<>();
  private volatile double peak;
  private volatile boolean running = true;

  private Capture(TargetDataLine line) {
    this.line = line;
  }

  /** Begins to record, in mono at 44.1 kHz. */
  public static Capture start(Microphone microphone) {
    try {
      Capture capture = new Capture(microphone.open(Pcm.format(RATE, 16)));
      capture.line.start();
      Daemons.named("microphone").newThread(capture::listen).start();
      return capture;
    } catch (LineUnavailableException e) {
      throw new InputException(
          "The microphone cannot be opened ("
              + e.getMessage()
              + "). Plug one in, and let Splicebench use it in the system's settings.",
          e);
    }
  }

  /** The largest sample of the last 20 ms. */
  public double peak() {
    return peak;
  }

  public synchronized double seconds() {
    return blocks.stream().mapToInt(Frames::rows).sum() / (double) RATE;
  }

  /** False once it is stopped, the time is up, or the device has gone. */
  public boolean running() {
    return running;
  }

  /** Ends the recording, and returns all of it. */
  public Audio stop() {
    running = false;
    line.close();
    synchronized (this) {
      return new Audio(Frames.concatenate(blocks, 1).values(), RATE);
    }
  }

  private void listen() {
    byte[] bytes = new byte[2 * BLOCK];
    for (int total = 0, count;
        running
            && total < MOST_SECONDS * RATE
            && (count = line.read(bytes, 0, bytes.length) / 2) > 0;
        total += count) {
      float[] samples = new float[count];
      for (int i = 0; i < count; i++) {
        samples[i] = (bytes[2 * i + 1] << 8 | (bytes[2 * i] & 0xff)) / 32768f;
      }
      peak = new Audio(samples, RATE).peak();
      synchronized (this) {
        blocks.add(new Frames(samples, 1));
      }
    }
    running = false;
  }
}
