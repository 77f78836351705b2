package org.splicebench.stats;

import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Turns a score into a probability: 1 / (1 + e^−(slope · score + offset)). */
public record Logistic(double slope, double offset) {
  private static final double LEAST_SLOPE = 1e-3;

  /**
   * Platt's fit, whose targets stop short of 0 and 1 so that separable scores give a finite slope.
   * A higher score is never less likely.
   */
  public static Logistic fit(double[] scores, boolean[] positive) {
    double positives = (double) IntStream.range(0, scores.length).filter(i -> positive[i]).count();
    double high = (positives + 1) / (positives + 2);
    double low = 1 / (scores.length - positives + 2);
    double[] best =
        new SimplexOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(100_000),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {1, 0}),
                new NelderMeadSimplex(2),
                new ObjectiveFunction(
                    w ->
                        IntStream.range(0, scores.length)
                            .mapToDouble(
                                i -> {
                                  double z = Math.abs(w[0]) * scores[i] + w[1];
                                  return Math.max(z, 0)
                                      + Math.log1p(Math.exp(-Math.abs(z)))
                                      - (positive[i] ? high : low) * z;
                                })
                            .sum()))
            .getPoint();
    return new Logistic(Math.max(LEAST_SLOPE, Math.abs(best[0])), best[1]);
  }

  public double probability(double score) {
    return 1 / (1 + Math.exp(-slope * score - offset));
  }
}
