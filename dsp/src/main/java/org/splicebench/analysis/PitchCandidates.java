package org.splicebench.analysis;

/**
 * The possible F0s of one frame and their strengths: the peaks of the autocorrelation, divided by
 * that of the window (Boersma 1993). Candidate 0 is always "unvoiced".
 */
final class PitchCandidates {
  private static final int MOST = 8;
  private static final double VOICING_THRESHOLD = 0.45;
  private static final double SILENCE_THRESHOLD = 0.03;
  private static final double OCTAVE_COST = 0.01;

  private final float[] octaves = new float[MOST];
  private final float[] strengths = new float[MOST];
  private int count = 1;

  /** Starts with the unvoiced candidate, which grows stronger as the frame grows quieter. */
  PitchCandidates(double relativePeak) {
    strengths[0] =
        (float)
            (VOICING_THRESHOLD
                + Math.max(0, 2 - relativePeak * (1 + VOICING_THRESHOLD) / SILENCE_THRESHOLD));
  }

  /** Whether no voiced candidate could win, so that the frame needs no autocorrelation. */
  boolean silent() {
    return strengths[0] > 1.8;
  }

  /** Adds the peaks of the normalised autocorrelation {@code r}, refined by a parabola. */
  void addPeaks(double[] r, double rate, double ceilingHz) {
    for (int lag = Math.max(2, (int) (rate / ceilingHz)); lag < r.length - 1; lag++) {
      if (r[lag] > VOICING_THRESHOLD / 2 && r[lag] > r[lag - 1] && r[lag] >= r[lag + 1]) {
        double slope = (r[lag + 1] - r[lag - 1]) / 2;
        double offset = slope / (2 * r[lag] - r[lag - 1] - r[lag + 1]);
        double height = r[lag] + slope * offset / 2;
        double hz = rate / (lag + offset);
        if (hz <= ceilingHz) {
          add(log2(hz), (height > 1 ? 1 / height : height) - OCTAVE_COST * log2(ceilingHz / hz));
        }
      }
    }
  }

  int count() {
    return count;
  }

  /** The base-2 logarithm of the candidate's F0 in Hz. */
  double octave(int candidate) {
    return octaves[candidate];
  }

  double strength(int candidate) {
    return strengths[candidate];
  }

  private void add(double octave, double strength) {
    int place = count;
    if (count < MOST) {
      count++;
    } else {
      place = 1;
      for (int i = 2; i < MOST; i++) {
        place = strengths[i] < strengths[place] ? i : place;
      }
      if (strengths[place] >= strength) {
        return;
      }
    }
    octaves[place] = (float) octave;
    strengths[place] = (float) strength;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
