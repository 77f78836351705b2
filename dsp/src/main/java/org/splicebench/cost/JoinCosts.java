package org.splicebench.cost;

import java.util.List;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Unit;

/** The built-in join sub-costs. */
final class JoinCosts {
  /** What voiced against unvoiced counts for. */
  static final double VOICING_SEMITONES = 6;

  static final List<JoinCost> SCALAR =
      List.of(
          new JoinCost(
              new CostInfo(
                  "f0",
                  "F0",
                  "The jump in F0, in semitones. Voiced against unvoiced counts as six.",
                  1),
              new Jump(Cut::semitones, VOICING_SEMITONES)),
          new JoinCost(
              new CostInfo("power", "Power", "The jump in power, in dB.", 1),
              new Jump(Cut::powerDb, 0)),
          new JoinCost(
              new CostInfo(
                  "edge",
                  "Edge",
                  "A fixed price for cutting between two phones, where the sound changes fast and labels are least exact, rather than in the middle of one.",
                  0.5),
              new Edge()));

  private JoinCosts() {}

  /** 1 for a join between two phones, 0 for one within a phone. */
  private static final class Edge implements JoinCost.Measure {
    @Override
    public double of(Unit left, Unit right) {
      return right.content().half() == Half.FIRST ? 1 : 0;
    }

    @Override
    public void addAll(List<Unit> lefts, List<Unit> rights, double scale, double[][] sums) {
      for (int r = 0; r < rights.size(); r++) {
        double cost = scale * of(lefts.get(0), rights.get(r));
        double[] row = sums[r];
        for (int l = 0; cost > 0 && l < row.length; l++) {
          row[l] += cost;
        }
      }
    }
  }
}
