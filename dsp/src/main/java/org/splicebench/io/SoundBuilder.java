package org.splicebench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.signal.Audio;

/** Collects the wanted channels of a file as it is decoded, within the limits on size. */
final class SoundBuilder {
  static final int ALL = -1;
  private static final int MOST_CHANNELS = 256;
  private static final long MOST_FRAMES = 2_000_000_000;

  private final Path file;
  private final int wanted;
  private final List<String> warnings = new ArrayList<>();
  private float[][] samples = new float[0][];
  private int rate;
  private int bits;
  private int frames;

  /** A file with no channel {@code wanted} gives its first. */
  SoundBuilder(Path file, int wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  /** Refuses what no recording has, which would make later buffers absurd. */
  void begin(double storedRate, long channels, int storedBits) {
    if (!(storedRate >= 1000 && storedRate <= 768_000)) {
      throw InputException.in(
          file,
          "its sampling rate, "
              + (long) storedRate
              + " Hz, is outside 1000 to 768000 Hz. The header is probably damaged.");
    }
    if (channels < 1 || channels > MOST_CHANNELS) {
      throw InputException.in(
          file,
          "its header gives "
              + channels
              + " channels, not 1 to "
              + MOST_CHANNELS
              + ". It is probably damaged.");
    }
    rate = (int) Math.round(storedRate);
    bits = storedBits;
    samples = new float[(int) channels][0];
    if (channels > 1 && wanted >= channels) {
      warn("it has no channel " + (wanted + 1) + ", so its first is used.");
    }
  }

  int channels() {
    return samples.length;
  }

  int frames() {
    return frames;
  }

  boolean keeps(int channel) {
    return wanted == ALL || channel == (wanted < samples.length ? wanted : 0);
  }

  /** Makes room for this many frames in all. The count must rest on data, not on a header. */
  void reserve(long total) {
    int kept = wanted == ALL ? samples.length : 1;
    if (total > MOST_FRAMES
        || total * kept * Float.BYTES > Runtime.getRuntime().maxMemory() * 0.8) {
      throw InputException.in(
          file,
          "at "
              + total / rate / 60
              + " minutes it is too long to hold in memory. Divide it, or give Java more memory with -Xmx.");
    }
    for (int c = 0; c < samples.length; c++) {
      if (keeps(c) && samples[c].length < total) {
        samples[c] = Arrays.copyOf(samples[c], (int) total);
      }
    }
  }

  /** Adds silent frames, to be filled through {@link #channel}, and returns the first's index. */
  int extend(int count) {
    long total = (long) frames + count;
    if (total > samples[keeps(0) ? 0 : wanted].length) {
      reserve(total + total / 3);
    }
    frames += count;
    return frames - count;
  }

  float[] channel(int channel) {
    return samples[channel];
  }

  /** Keeps only the frames from {@code first} up to {@code end}, as far as there are any. */
  void trim(long first, long end) {
    int from = (int) Math.min(frames, first);
    frames = (int) Math.max(0, Math.min(frames, end) - from);
    for (int c = 0; c < samples.length; c++) {
      if (keeps(c)) {
        System.arraycopy(samples[c], from, samples[c], 0, frames);
      }
    }
  }

  void warn(String problem) {
    warnings.add(file + ": " + problem);
  }

  void warnCutShort(long promised) {
    warn("it is cut short: " + frames + " of " + promised + " samples are there.");
  }

  Sound build() {
    return new Sound(
        IntStream.range(0, samples.length)
            .filter(this::keeps)
            .mapToObj(
                c ->
                    new Audio(
                        samples[c].length == frames
                            ? samples[c]
                            : Arrays.copyOf(samples[c], frames),
                        rate))
            .toList(),
        samples.length,
        bits,
        warnings);
  }
}
