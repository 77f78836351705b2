package org.splicebench.cost;

import java.util.List;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;

/** The built-in join sub-costs. */
final class JoinCosts {
  /** What voiced against unvoiced counts for. */
  private static final double VOICING_SEMITONES = 6;

  static final List<JoinCost> SCALAR =
      List.of(
          new JoinCost(
              new CostInfo(
                  "f0",
                  "F0",
                  "The jump in F0, in semitones. Voiced against unvoiced counts as six.",
                  1),
              (left, right) -> pitchDistance(left.end().semitones(), right.start().semitones())),
          new JoinCost(
              new CostInfo("power", "Power", "The jump in power, in dB.", 1),
              (left, right) -> Math.abs(left.end().powerDb() - right.start().powerDb())),
          new JoinCost(
              new CostInfo(
                  "edge",
                  "Phone edge",
                  "A fixed price for cutting between two phones, where the sound changes fast and labels are least exact, rather than in the middle of one.",
                  0.5),
              (left, right) -> left.content().half() == Half.SECOND ? 1 : 0));

  static final List<SpectralBlock> SPECTRAL =
      List.of(
          new SpectralBlock(
              new CostInfo(
                  "mfcc",
                  "MFCC",
                  "The distance between the mel cepstra of one pitch period on each side.",
                  1),
              Corpus::mfccAtCuts),
          new SpectralBlock(
              new CostInfo(
                  "lsf",
                  "LSF",
                  "The distance between the line spectral frequencies of one pitch period on each side.",
                  0),
              Corpus::lsfAtCuts));

  private JoinCosts() {}

  static double pitchDistance(double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.isNaN(a) && Double.isNaN(b) ? 0 : VOICING_SEMITONES;
    }
    return Math.abs(a - b);
  }
}
