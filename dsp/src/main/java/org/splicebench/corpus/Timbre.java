package org.splicebench.corpus;

import java.util.AbstractList;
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
  /** Its cepstrum begins at {@link #offset}: the timbres of a recording share one array. */
  private final float[] cepstra;

  private final int offset;
  private final double powerDb;
  private final double voicing;

  private Timbre(float[] cepstra, int offset, double powerDb, double voicing) {
    this.cepstra = cepstra;
    this.offset = offset;
    this.powerDb = powerDb;
    this.voicing = voicing;
  }

  private Timbre(double[] mfcc, double powerDb, double voicing) {
    this(Frames.of(List.of(mfcc), mfcc.length).values(), 0, powerDb, voicing);
  }

  /** Gathers timbres for their mean. */
  static final class Sum {
    private final double[] mfcc = new double[Spectra.MFCC_COUNT];
    private double power;
    private double voicing;
    private int count;

    void add(Timbre timbre) {
      for (int i = 0; i < mfcc.length; i++) {
        mfcc[i] += timbre.cepstra[timbre.offset + i];
      }
      power += timbre.powerDb;
      voicing += timbre.voicing;
      count++;
    }

    int count() {
      return count;
    }

    Timbre mean() {
      int n = Math.max(1, count);
      return new Timbre(Arrays.stream(mfcc).map(sum -> sum / n).toArray(), power / n, voicing / n);
    }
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
    Sum sum = new Sum();
    all.forEach(sum::add);
    return sum.mean();
  }

  static void write(List<Timbre> all, Packed.Writer out) {
    out.floats(
        Frames.concatenate(
                all.stream()
                    .map(
                        one ->
                            new Frames(one.cepstra, 1)
                                .between(one.offset, one.offset + Spectra.MFCC_COUNT))
                    .toList(),
                1)
            .values());
    out.doubles(all.stream().mapToDouble(Timbre::powerDb).toArray());
    out.doubles(all.stream().mapToDouble(Timbre::voicing).toArray());
  }

  static List<Timbre> read(Packed.Reader in) {
    float[] cepstra = in.floats();
    double[] powers = in.doubles();
    double[] voicings = in.doubles();
    return new AbstractList<>() {
      @Override
      public Timbre get(int i) {
        return new Timbre(cepstra, i * Spectra.MFCC_COUNT, powers[i], voicings[i]);
      }

      @Override
      public int size() {
        return powers.length;
      }
    };
  }

  double powerDb() {
    return powerDb;
  }

  double voicing() {
    return voicing;
  }

  /** c₁: high when the energy lies at low frequencies. */
  double tilt() {
    return cepstra[offset];
  }

  double spectralDistance(Timbre other) {
    double sum = 0;
    for (int i = 0; i < Spectra.MFCC_COUNT; i++) {
      float difference = cepstra[offset + i] - other.cepstra[other.offset + i];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }
}
