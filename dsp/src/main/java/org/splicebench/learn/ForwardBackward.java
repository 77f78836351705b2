package org.splicebench.learn;

import java.util.Arrays;
import java.util.Optional;
import org.splicebench.signal.Frames;

/** The probability of each state at each frame, over all the paths of a network within a beam. */
public final class ForwardBackward {
  /**
   * No frame counts for less than this beside the best state's, so that products do not underflow.
   */
  private static final double LEAST_LOG_EMISSION = -300;

  private static final double NEGLIGIBLE = 1e-5;

  /** Hears of each state that is likely enough at a frame, and of how likely it is to stay. */
  interface Visitor {
    void visit(int frame, int state, double probability, double staying);
  }

  private final StateGraph graph;
  private final double[] stay;
  private final double[] arcs;
  private final int[] lows;

  /**
   * For each frame and kept state: α, scaled to sum to 1, and the emission under the same scale.
   */
  private final double[][] alphas;

  private final double[][] outputs;
  private double logLikelihood;

  private ForwardBackward(StateGraph graph, int length) {
    this.graph = graph;
    stay = Arrays.stream(graph.logStay).map(Math::exp).toArray();
    arcs = Arrays.stream(graph.arcLog).map(Math::exp).toArray();
    lows = new int[length];
    alphas = new double[length][];
    outputs = new double[length][];
  }

  /** Empty if there are fewer frames than the shortest path has states. */
  public static Optional<ForwardBackward> through(
      Network network, HmmSet models, Frames frames, Search search) {
    StateGraph graph = new StateGraph(network, models);
    if (!graph.fits(frames.rows())) {
      return Optional.empty();
    }
    ForwardBackward pass = new ForwardBackward(graph, frames.rows());
    pass.forward(new Emissions(models, frames), search);
    return Optional.of(pass);
  }

  /** Of all the paths together, with the frames' part scaled. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** How many frames each model is expected to last, in the order of {@link Network#models}. */
  public double[] expectedFrames() {
    double[] frames = new double[graph.nodes.size()];
    backward((frame, state, probability, staying) -> frames[graph.node[state]] += probability);
    return frames;
  }

  int sharedState(int state) {
    return graph.shared[state];
  }

  private void forward(Emissions emissions, Search search) {
    double[] now = new double[graph.size];
    double[] output = new double[graph.size];
    int length = lows.length;
    for (int t = 0; t < length; t++) {
      int low = t == 0 ? 0 : lows[t - 1];
      int count =
          1
              - low
              + (t == 0
                  ? graph.lastStart
                  : Arrays.stream(graph.reach, low, low + alphas[t - 1].length)
                      .max()
                      .orElseThrow());
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        int s = low + i;
        now[i] =
            graph.framesToEnd[s] >= length - t
                ? 0
                : t == 0 ? Math.exp(graph.logStart[s]) : arriving(s, low, alphas[t - 1]);
        output[i] =
            now[i] > 0
                ? search.scale() * emissions.of(graph.shared[s], t)
                    + (t == length - 1 ? graph.logEnd[s] : 0)
                : Double.NEGATIVE_INFINITY;
        most = Math.max(most, output[i]);
      }
      int best = 0;
      for (int i = 0; i < count; i++) {
        output[i] = now[i] > 0 ? Math.exp(Math.max(LEAST_LOG_EMISSION, output[i] - most)) : 0;
        now[i] *= output[i];
        best = now[i] > now[best] ? i : best;
      }
      keep(
          t,
          low,
          now,
          output,
          count,
          best,
          Math.max(Double.MIN_VALUE, now[best] * Math.exp(-search.beam())));
      logLikelihood += most;
    }
  }

  private double arriving(int s, int low, double[] before) {
    double sum = s - low < before.length ? before[s - low] * stay[s] : 0;
    for (int arc = graph.firstArc[s]; arc < graph.firstArc[s + 1]; arc++) {
      int from = graph.arcFrom[arc] - low;
      sum += from >= 0 && from < before.length ? before[from] * arcs[arc] : 0;
    }
    return sum;
  }

  private void keep(
      int t, int low, double[] now, double[] output, int count, int best, double least) {
    int[] band = Search.band(now, count, best, least);
    lows[t] = low + band[0];
    alphas[t] = Arrays.copyOfRange(now, band[0], band[1] + 1);
    outputs[t] = Arrays.copyOfRange(output, band[0], band[1] + 1);
    double sum = 0;
    for (double alpha : alphas[t]) {
      sum += alpha;
    }
    for (int i = 0; i < alphas[t].length; i++) {
      boolean kept = alphas[t][i] >= least;
      alphas[t][i] = kept ? alphas[t][i] / sum : 0;
      outputs[t][i] = kept ? outputs[t][i] / sum : 0;
    }
    logLikelihood += Math.log(sum);
  }

  void backward(Visitor visitor) {
    double[] later = new double[0];
    for (int t = lows.length - 1; t >= 0; t--) {
      double[] beta = new double[alphas[t].length];
      double[] staying = new double[beta.length];
      if (t == lows.length - 1) {
        Arrays.fill(beta, 1);
      }
      for (int j = 0; j < later.length; j++) {
        int s = lows[t + 1] + j;
        double onward = later[j] * outputs[t + 1][j];
        if (s - lows[t] < beta.length) {
          staying[s - lows[t]] = stay[s] * onward;
          beta[s - lows[t]] += stay[s] * onward;
        }
        for (int arc = graph.firstArc[s]; arc < graph.firstArc[s + 1]; arc++) {
          int from = graph.arcFrom[arc] - lows[t];
          if (from >= 0 && from < beta.length) {
            beta[from] += arcs[arc] * onward;
          }
        }
      }
      for (int i = 0; i < beta.length; i++) {
        beta[i] = alphas[t][i] > 0 ? beta[i] : 0;
        if (alphas[t][i] * beta[i] > NEGLIGIBLE) {
          visitor.visit(t, lows[t] + i, alphas[t][i] * beta[i], alphas[t][i] * staying[i]);
        }
      }
      later = beta;
    }
  }
}
