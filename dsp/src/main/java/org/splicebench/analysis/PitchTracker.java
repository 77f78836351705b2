package org.splicebench.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splicebench.Progress;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Fft;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Windows;
import org.splicebench.stats.Robust;

/**
 * F0 by autocorrelation with a best path through each frame's candidates (Boersma 1993).
 *
 * <p>The path is found twice. The second time, candidates far from the speaker's median F0 pay a
 * penalty, which removes the octave errors that last a whole voiced stretch: the cost of jumping
 * cannot see those.
 */
public final class PitchTracker {
  private static final double OCTAVE_JUMP_COST = 0.7;
  private static final double VOICING_CHANGE_COST = 0.28;
  private static final double FREE_OCTAVES = 0.75;
  private static final double COST_PER_STRAY_OCTAVE = 0.15;
  private static final int MEDIAN_FRAMES = 2000;

  /** The range searched. The window is three periods of the floor. */
  public record Options(double floorHz, double ceilingHz) {
    public static final Options SPEECH = new Options(65, 600);

    public Options {
      if (!(floorHz > 0 && ceilingHz > floorHz)) {
        throw new IllegalArgumentException(
            "The floor must lie between 0 and the ceiling, as in 65 to 600 Hz");
      }
    }
  }

  private PitchTracker() {}

  public static PitchTrack track(Audio audio, Options options) {
    return track(audio, options, Progress.NONE);
  }

  public static PitchTrack track(Audio audio, Options options, Progress progress) {
    PitchCandidates[] frames = candidates(audio, options, progress);
    double[] unknown = new double[frames.length];
    Arrays.fill(unknown, Double.NaN);
    double[] octaves = bestPath(frames, medians(bestPath(frames, unknown)));
    float[] f0Hz = new float[frames.length];
    for (int i = 0; i < f0Hz.length; i++) {
      f0Hz[i] = Double.isNaN(octaves[i]) ? 0 : (float) Math.pow(2, octaves[i]);
    }
    return new PitchTrack(f0Hz);
  }

  private static PitchCandidates[] candidates(Audio audio, Options options, Progress progress) {
    int period = (int) (audio.rate() / options.floorHz());
    double[] window = Windows.hann(3 * period);
    double[] r = new double[period + 2];
    double[] windowR = new double[r.length];
    Fft fft = new Fft(window.length + r.length);
    fft.autocorrelation(window, window.length, windowR);
    float[] weights = Frames.of(List.of(window), window.length).values();
    float[] frame = new float[window.length];
    double globalPeak = peakAroundMean(audio.samples());
    double step = PitchTrack.STEP_SECONDS * audio.rate();
    PitchCandidates[] frames = new PitchCandidates[(int) (audio.length() / step) + 1];
    Autocorrelations batch = new Autocorrelations(window.length + r.length, frames.length);
    List<PitchCandidates> waiting = new ArrayList<>();
    for (int i = 0; i < frames.length; i++) {
      float peak = centredFrame(audio, (int) Math.round(i * step), weights, frame);
      frames[i] = new PitchCandidates(globalPeak > 0 ? peak / globalPeak : 0);
      if (!frames[i].silent()) {
        batch.add(frame, 1 / peak);
        waiting.add(frames[i]);
      }
      if (batch.full() || i == frames.length - 1) {
        progress.report("Tracking the F0", i / (double) frames.length);
        batch.transform();
        for (int w = 0; w < waiting.size(); w++) {
          batch.read(w, r);
          normalise(r, windowR);
          waiting.get(w).addPeaks(r, audio.rate(), options.ceilingHz());
        }
        batch.clear();
        waiting.clear();
      }
    }
    return frames;
  }

  private static void normalise(double[] r, double[] windowR) {
    double scale = windowR[0] / r[0];
    for (int lag = 0; lag < r.length; lag++) {
      r[lag] *= scale / windowR[lag];
    }
  }

  /** Windows the frame less its mean, and returns the peak of its middle third. */
  private static float centredFrame(Audio audio, int centre, float[] window, float[] frame) {
    int first = centre - window.length / 2;
    int from = Math.max(0, -first);
    int to = Math.max(from, Math.min(window.length, audio.length() - first));
    Arrays.fill(frame, 0);
    System.arraycopy(audio.samples(), first + from, frame, from, to - from);
    float mean = sum(frame) / Math.max(1, to - from);
    for (int i = from; i < to; i++) {
      frame[i] = (frame[i] - mean) * window[i];
    }
    float peak = 0;
    for (int i = window.length / 3; i < 2 * window.length / 3; i++) {
      if (Math.abs(frame[i]) > peak) {
        peak = Math.abs(frame[i]);
      }
    }
    return peak;
  }

  /** Four at a time, since each addition to one total must wait for the last. */
  private static float sum(float[] x) {
    float sum = 0;
    int i = 0;
    for (; i + 3 < x.length; i += 4) {
      sum += (x[i] + x[i + 1]) + (x[i + 2] + x[i + 3]);
    }
    for (; i < x.length; i++) {
      sum += x[i];
    }
    return sum;
  }

  private static double peakAroundMean(float[] samples) {
    double mean = 0;
    for (float sample : samples) {
      mean += sample;
    }
    mean /= Math.max(1, samples.length);
    double peak = 0;
    for (float sample : samples) {
      if (Math.abs(sample - mean) > peak) {
        peak = Math.abs(sample - mean);
      }
    }
    return peak;
  }

  /** For each frame, the median of the voiced frames within about ten seconds. */
  private static double[] medians(double[] octaves) {
    double[] medians = new double[octaves.length];
    for (int start = 0; start < octaves.length; start += MEDIAN_FRAMES / 2) {
      double[] near =
          Arrays.copyOfRange(
              octaves,
              Math.max(0, start - MEDIAN_FRAMES),
              Math.min(octaves.length, start + MEDIAN_FRAMES));
      Arrays.fill(
          medians,
          start,
          Math.min(octaves.length, start + MEDIAN_FRAMES / 2),
          Robust.of(near, 0).centre());
    }
    return medians;
  }

  /** The strongest path's log₂ F0 in each frame, NaN where unvoiced. */
  private static double[] bestPath(PitchCandidates[] frames, double[] usualOctaves) {
    byte[][] from = new byte[frames.length][];
    double[] scores = {0};
    for (int t = 0; t < frames.length; t++) {
      PitchCandidates frame = frames[t];
      double[] next = new double[frame.count()];
      from[t] = new byte[next.length];
      for (int j = 0; j < next.length; j++) {
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < scores.length; i++) {
          double score = scores[i] - (t == 0 ? 0 : transition(frames[t - 1], i, frame, j));
          if (score > best) {
            best = score;
            from[t][j] = (byte) i;
          }
        }
        double stray = Math.abs(frame.octave(j) - usualOctaves[t]) - FREE_OCTAVES;
        next[j] =
            best + frame.strength(j) - (j > 0 && stray > 0 ? COST_PER_STRAY_OCTAVE * stray : 0);
      }
      scores = next;
    }
    int state = 0;
    for (int j = 1; j < scores.length; j++) {
      state = scores[j] > scores[state] ? j : state;
    }
    double[] octaves = new double[frames.length];
    for (int t = frames.length - 1; t >= 0; t--) {
      octaves[t] = state == 0 ? Double.NaN : frames[t].octave(state);
      state = from[t][state];
    }
    return octaves;
  }

  private static double transition(PitchCandidates before, int i, PitchCandidates after, int j) {
    if (i == 0 || j == 0) {
      return i == j ? 0 : VOICING_CHANGE_COST;
    }
    return OCTAVE_JUMP_COST * Math.abs(before.octave(i) - after.octave(j));
  }
}
