package org.splicebench.corpus;

import java.util.Arrays;
import java.util.List;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Spectra;
import org.splicebench.io.Packed;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * How a stretch of speech sounds on average: its cepstrum, its power and how much of it is voiced.
 */
final class Timbre {
  private final float[] mfcc;
  private final double powerDb;
  private final double voicing;

  private Timbre(float[] mfcc, double powerDb, double voicing) {
    this.mfcc = mfcc;
    this.powerDb = powerDb;
    this.voicing = voicing;
  }

  private Timbre(double[] mfcc, double powerDb, double voicing) {
    this.mfcc = new float[mfcc.length];
    for (int i = 0; i < mfcc.length; i++) {
      this.mfcc[i] = (float) mfcc[i];
    }
    this.powerDb = powerDb;
    this.voicing = voicing;
  }

  /** The mean over the marks from {@code first} to {@code last}, both included. */
  static Timbre of(Analysis analysis, int first, int last) {
    double share = 1.0 / (last - first + 1);
    double[] mfcc = new double[Spectra.MFCC_COUNT];
    double power = 0;
    double voicing = 0;
    for (int mark = first; mark <= last; mark++) {
      Vectors.accumulate(mfcc, share, analysis.mfcc().row(mark));
      power += share * analysis.powerDb().get(mark, 0);
      voicing += analysis.marks().voiced(mark) ? share : 0;
    }
    return new Timbre(mfcc, power, voicing);
  }

  static Timbre mean(List<Timbre> all) {
    double share = 1.0 / Math.max(1, all.size());
    double[] mfcc = new double[Spectra.MFCC_COUNT];
    double power = 0;
    double voicing = 0;
    for (Timbre timbre : all) {
      for (int i = 0; i < mfcc.length; i++) {
        mfcc[i] += share * timbre.mfcc[i];
      }
      power += share * timbre.powerDb;
      voicing += share * timbre.voicing;
    }
    return new Timbre(mfcc, power, voicing);
  }

  static void write(List<Timbre> all, Packed.Writer out) {
    out.floats(
        Frames.concatenate(all.stream().map(one -> new Frames(one.mfcc, 1)).toList(), 1).values());
    out.doubles(all.stream().mapToDouble(Timbre::powerDb).toArray());
    out.doubles(all.stream().mapToDouble(Timbre::voicing).toArray());
  }

  static List<Timbre> read(Packed.Reader in) {
    float[] cepstra = in.floats();
    double[] powers = in.doubles();
    double[] voicings = in.doubles();
    Timbre[] all = new Timbre[powers.length];
    Arrays.setAll(
        all,
        i ->
            new Timbre(
                Arrays.copyOfRange(cepstra, i * Spectra.MFCC_COUNT, (i + 1) * Spectra.MFCC_COUNT),
                powers[i],
                voicings[i]));
    return List.of(all);
  }

  double powerDb() {
    return powerDb;
  }

  double voicing() {
    return voicing;
  }

  /** c₁: high when the energy lies at low frequencies. */
  double tilt() {
    return mfcc[0];
  }

  double spectralDistance(Timbre other) {
    double sum = 0;
    for (int i = 0; i < mfcc.length; i++) {
      sum += (mfcc[i] - other.mfcc[i]) * (mfcc[i] - other.mfcc[i]);
    }
    return Math.sqrt(sum);
  }
}
