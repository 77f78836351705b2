package org.splicebench.learn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.analysis.Mfcc;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Resampling;
import org.splicebench.signal.Windows;
import org.splicebench.stats.Vectors;

/**
 * What the hidden Markov models hear: a level and c₁ … c₁₂ at even steps, with their first and
 * second derivatives. Frame <i>t</i> stands for the time from <i>t</i> to <i>t</i> + 1 steps.
 */
public final class Features {
  public static final int STATICS = 13;
  public static final int WIDTH = 3 * STATICS;
  private static final int RATE = 16_000;
  private static final double EMPHASIS = 0.97;
  private static final int WINDOW_SAMPLES = RATE * 15 / 1000;
  private static final double NOISE_GAIN = 5e-4;

  /** A frame is loud within 30 dB of the loudest. */
  private static final double LOUD_NATS = 3.5;

  private Features() {}

  /**
   * The level, in nats from that of the sound's loud frames, and the cepstrum. Faint seeded noise
   * is added, so that digital silence looks like any other.
   */
  public static Frames statics(Audio sound, double stepSeconds, Progress progress) {
    Mfcc mfcc = mfcc();
    Frames frames = analyse(sound, stepSeconds, STATICS, bands -> cepstrum(mfcc, bands), progress);
    float loud = (float) loudLevel(frames);
    for (int t = 0; t < frames.rows(); t++) {
      frames.values()[t * STATICS] -= loud;
    }
    return frames;
  }

  /** The logarithms of the mel bands from which those are made, less the same level. */
  public static Frames bands(Audio sound, double stepSeconds) {
    Frames bands = analyse(sound, stepSeconds, Mfcc.FILTERS, row -> row, Progress.NONE);
    float loud = (float) loudLevel(staticsOf(bands));
    for (int i = 0; i < bands.values().length; i++) {
      bands.values()[i] -= loud;
    }
    return bands;
  }

  /** The {@link #statics} of these {@link #bands}. */
  public static Frames staticsOf(Frames bands) {
    Mfcc mfcc = mfcc();
    Frames frames = new Frames(bands.rows(), STATICS);
    for (int t = 0; t < frames.rows(); t++) {
      frames.set(t, cepstrum(mfcc, bands.row(t)));
    }
    return frames;
  }

  private static Mfcc mfcc() {
    return new Mfcc(RATE, WINDOW_SAMPLES, STATICS - 1);
  }

  private static double[] cepstrum(Mfcc mfcc, double[] bands) {
    double[] row = new double[STATICS];
    row[0] = Arrays.stream(bands).sum() / bands.length;
    System.arraycopy(mfcc.ofBands(bands), 0, row, 1, STATICS - 1);
    return row;
  }

  private static Frames analyse(
      Audio sound,
      double stepSeconds,
      int width,
      UnaryOperator<double[]> ofBands,
      Progress progress) {
    Audio audio = dithered(Resampling.to(RATE, sound)).preEmphasised(EMPHASIS);
    double[] window = Windows.hann(WINDOW_SAMPLES);
    Mfcc mfcc = mfcc();
    Frames frames = new Frames((int) (audio.seconds() / stepSeconds), width);
    double[] frame = new double[window.length];
    for (int t = 0; t < frames.rows(); t++) {
      if (t % 4096 == 4095) {
        progress.report("Analysing", t / (double) frames.rows());
      }
      audio.frame(audio.indexAt((t + 0.5) * stepSeconds), window, frame);
      frames.set(t, ofBands.apply(mfcc.logBands(frame, frame.length)));
    }
    return frames;
  }

  /** Whether a frame is within 15 dB of its recording's loud ones, as vowels are. */
  public static boolean isLoud(Frames frames, int row) {
    return frames.get(row, 0) > -LOUD_NATS / 2;
  }

  /** The level under which this share of the frames lies. */
  public static double level(Frames frames, double share) {
    double[] levels =
        IntStream.range(0, frames.rows()).mapToDouble(t -> frames.get(t, 0)).sorted().toArray();
    return levels.length == 0 ? 0 : levels[(int) (share * (levels.length - 1))];
  }

  /**
   * A speaker's mean cepstrum over loud frames, with 0 for the level. A word or two say little
   * about a speaker, so {@code usual} counts as {@code usualFrames} more.
   */
  public static double[] centre(List<Frames> statics, double[] usual, double usualFrames) {
    double[] sum = new double[STATICS];
    double count = usualFrames;
    Vectors.accumulate(sum, usualFrames, usual);
    for (Frames frames : statics) {
      for (int t = 0; t < frames.rows(); t++) {
        if (isLoud(frames, t)) {
          Vectors.accumulate(sum, 1, frames.row(t));
          count++;
        }
      }
    }
    double total = Math.max(1, count);
    return IntStream.range(0, STATICS).mapToDouble(d -> d == 0 ? 0 : sum[d] / total).toArray();
  }

  /** The statics less {@code centre}, then their derivatives. */
  public static Frames full(Frames statics, double[] centre) {
    Frames all = new Frames(statics.rows(), WIDTH);
    for (int t = 0; t < statics.rows(); t++) {
      for (int d = 0; d < STATICS; d++) {
        all.values()[t * WIDTH + d] = (float) (statics.get(t, d) - centre[d]);
      }
    }
    differentiate(all, 0);
    differentiate(all, STATICS);
    return all;
  }

  /** The least-squares slope of a block of columns, across the window, goes into the next block. */
  private static void differentiate(Frames all, int first) {
    int reach = 2;
    int last = all.rows() - 1;
    float scale = 6f / (reach * (reach + 1) * (2 * reach + 1)) * reach;
    for (int t = 0; t <= last; t++) {
      for (int d = first; d < first + STATICS; d++) {
        float sum = 0;
        for (int k = 1; k <= reach; k++) {
          sum += k * (all.get(Math.min(last, t + k), d) - all.get(Math.max(0, t - k), d));
        }
        all.values()[t * WIDTH + d + STATICS] = scale * sum;
      }
    }
  }

  /** It does not depend on how much silence there is. */
  private static double loudLevel(Frames frames) {
    double least = level(frames, 1) - LOUD_NATS;
    return level(
        frames.select(
            IntStream.range(0, frames.rows()).filter(t -> frames.get(t, 0) >= least).toArray()),
        0.9);
  }

  private static Audio dithered(Audio audio) {
    double size = Math.max(1e-3, audio.peak()) * NOISE_GAIN;
    SplittableRandom random = new SplittableRandom(1);
    float[] samples = new float[audio.length()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (audio.at(i) + size * random.nextDouble(-1, 1));
    }
    return new Audio(samples, audio.rate());
  }
}
