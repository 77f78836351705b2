package org.splicebench.stats;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Pearson's r. */
public final class Correlation {
  private Correlation() {}

  /** Empty with fewer than three pairs, or if either side never varies. */
  public static OptionalDouble of(double[] x, double[] y) {
    return x.length < 3
        ? OptionalDouble.empty()
        : DoubleStream.of(new PearsonsCorrelation().correlation(x, y))
            .filter(Double::isFinite)
            .findFirst();
  }
}
