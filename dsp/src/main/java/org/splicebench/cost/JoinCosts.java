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

    /** The candidates for one slot are all the same half. */
    @Override
    public JoinCost.Pairs between(List<Unit> lefts, List<Unit> rights) {
      return new Constant(of(lefts.get(0), rights.get(0)));
    }
  }

  private record Constant(double least) implements JoinCost.Pairs {
    @Override
    public double of(int left, int right) {
      return least;
    }
  }
}
