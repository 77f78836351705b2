package org.splicebench.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Windows;

/** The level of speech, its pauses aside. */
public final class Loudness {
  private static final double SPEECH_RANGE_DB = 30;

  /** Anything quieter is silence, and sets no level. */
  private static final double LEAST_DB = -70;

  private Loudness() {}

  /** The sounds at one loudness: that of the quietest, so that none clips. */
  public static List<Audio> matched(List<Audio> sounds) {
    double[] levels = sounds.stream().mapToDouble(Loudness::speechLevelDb).toArray();
    double least = Arrays.stream(levels).filter(level -> level > LEAST_DB).min().orElse(LEAST_DB);
    return IntStream.range(0, levels.length)
        .mapToObj(i -> sounds.get(i).scaled(Math.min(1, Math.pow(10, (least - levels[i]) / 20))))
        .toList();
  }

  /** The mean power of the 20 ms frames within 30 dB of the loudest. */
  public static double speechLevelDb(Audio audio) {
    double[] window = Windows.hann(audio.rate() / 50);
    double[] levels =
        IntStream.rangeClosed(0, 2 * audio.length() / window.length)
            .mapToDouble(i -> Power.at(audio, i * (window.length / 2), window))
            .toArray();
    double loudest = Arrays.stream(levels).max().orElseThrow();
    return Power.decibels(
        Arrays.stream(levels)
            .filter(level -> level > loudest - SPEECH_RANGE_DB)
            .map(level -> Math.pow(10, level / 10))
            .average()
            .orElseThrow());
  }
}
