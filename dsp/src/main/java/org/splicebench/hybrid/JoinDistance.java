package org.splicebench.hybrid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Unit;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Spread;
import org.splicebench.stats.Vectors;

/**
 * The paper's Equation 3: w·d_cepstral + (1 − w)·d_articulatory, each scaled from 0 to 1 by its
 * least and greatest value in a seeded sample of the corpus's joins.
 */
final class JoinDistance {
  private static final int SAMPLE = 60;

  /**
   * What lies at one end of a phone: the mel-cepstrum of its frame there, and the attributes on
   * both sides.
   */
  static final class Edge {
    private final Unit unit;
    private final double[] cepstrum;
    private final double[] attributes;

    private Edge(Unit unit, double[] cepstrum, double[] attributes) {
      this.unit = unit;
      this.cepstrum = cepstrum;
      this.attributes = attributes;
    }
  }

  private final Articulator articulator;
  private final DoubleSummaryStatistics cepstral = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics articulatory = new DoubleSummaryStatistics();

  JoinDistance(Articulator articulator, List<NaturalPhone> all) {
    this.articulator = articulator;
    List<Edge> starts =
        Spread.of(all, SAMPLE).stream().map(phone -> edge(phone, Side.RIGHT)).toList();
    for (Edge end : Spread.of(all, SAMPLE).stream().map(phone -> edge(phone, Side.LEFT)).toList()) {
      for (Edge start : starts) {
        cepstral.accept(Vectors.distance(end.cepstrum, start.cepstrum));
        articulatory.accept(Articulator.mismatch(end.attributes, start.attributes));
      }
    }
  }

  /** Of a phone that lies on the given side of a join. */
  Edge edge(NaturalPhone phone, Side side) {
    Frames cepstra = phone.course().frames();
    int edge = phone.course().edges().get(side == Side.LEFT ? Course.STATES : 0);
    return new Edge(
        side == Side.LEFT ? phone.second() : phone.first(),
        cepstra.row(Math.max(0, Math.min(cepstra.rows() - 1, side == Side.LEFT ? edge - 1 : edge))),
        articulator.around(cepstra, edge));
  }

  /** 0 for a natural join. */
  double between(Edge left, Edge right, double w) {
    return left.unit.precedes(right.unit)
        ? 0
        : w * scaled(Vectors.distance(left.cepstrum, right.cepstrum), cepstral)
            + (1 - w)
                * scaled(Articulator.mismatch(left.attributes, right.attributes), articulatory);
  }

  private static double scaled(double value, DoubleSummaryStatistics range) {
    return Math.max(0, (value - range.getMin()) / Math.max(1e-9, range.getMax() - range.getMin()));
  }
}
