package org.splicebench.cost;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Unit;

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
  public JoinCost.Pairs between(List<Unit> lefts, List<Unit> rights) {
    double[] ends = values(lefts, Side.LEFT);
    double[] starts = values(rights, Side.RIGHT);
    return (left, right) -> between(ends[left], starts[right], oneSided);
  }

  private double[] values(List<Unit> units, Side side) {
    double[] values = new double[units.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = quantity.applyAsDouble(units.get(i).cut(side));
    }
    return values;
  }
}
