package org.splicebench.cost;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Unit;
import org.splicebench.stats.Vectors;

/**
 * The size of the step in one quantity across a join. Having it on one side only costs a fixed
 * amount.
 */
record Jump(ToDoubleFunction<Cut> quantity, double oneSided) implements JoinCost.Measure {
  /** NaN stands for a value that is absent. */
  static double between(double a, double b, double oneSided) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.isNaN(a) && Double.isNaN(b) ? 0 : oneSided;
    }
    return Math.abs(a - b);
  }

  @Override
  public double of(Unit left, Unit right) {
    return between(
        quantity.applyAsDouble(left.end()), quantity.applyAsDouble(right.start()), oneSided);
  }

  @Override
  public void addAll(List<Unit> lefts, List<Unit> rights, double scale, double[][] sums) {
    // The search spends much of its time here, so the inner loops have no branches.
    double[] values = new double[lefts.size()];
    double[] present = new double[values.length];
    double[] ifRightAbsent = new double[values.length];
    double[] ifRightPresent = new double[values.length];
    for (int l = 0; l < values.length; l++) {
      double value = quantity.applyAsDouble(lefts.get(l).end());
      if (Double.isNaN(value)) {
        ifRightPresent[l] = scale * oneSided;
      } else {
        values[l] = value;
        present[l] = scale;
        ifRightAbsent[l] = scale * oneSided;
      }
    }
    for (int r = 0; r < rights.size(); r++) {
      double start = quantity.applyAsDouble(rights.get(r).start());
      if (Double.isNaN(start)) {
        Vectors.accumulate(sums[r], 1, ifRightAbsent);
      } else {
        addRow(sums[r], values, start, present, ifRightPresent);
      }
    }
  }

  private static void addRow(
      double[] row, double[] values, double start, double[] scales, double[] fixed) {
    for (int l = 0; l < row.length; l++) {
      row[l] += scales[l] * Math.abs(values[l] - start) + fixed[l];
    }
  }
}
