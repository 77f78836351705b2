package org.splicebench.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;

/**
 * The likeliest way through a network, by beam Viterbi search. States that could not reach the end
 * in time are dropped first, so the beam never leaves the search without a path.
 */
public final class BestPath {
  /** A model's stay on the path: the frames from {@code from} up to {@code to}. */
  public record Segment(Network.Node node, int from, int to) {}

  private final List<Segment> segments = new ArrayList<>();
  private final int[] states;
  private final double score;

  private BestPath(StateGraph graph, int[] path, double score) {
    this.score = score;
    states = Arrays.stream(path).map(s -> graph.shared[s]).toArray();
    for (int from = 0, t = 1; t <= path.length; t++) {
      if (t == path.length || graph.node[path[t]] != graph.node[path[from]]) {
        segments.add(new Segment(graph.nodes.get(graph.node[path[from]]), from, t));
        from = t;
      }
    }
  }

  /** Empty if there are fewer frames than the shortest path has states. */
  public static Optional<BestPath> through(
      Network network, HmmSet models, Frames frames, Search search, Progress progress) {
    StateGraph graph = new StateGraph(network, models);
    return graph.fits(frames.rows())
        ? Optional.of(search(graph, new Emissions(models, frames), frames.rows(), search, progress))
        : Optional.empty();
  }

  public List<Segment> segments() {
    return Collections.unmodifiableList(segments);
  }

  /** The state at a frame, as {@link HmmSet} numbers it. */
  public int stateAt(int frame) {
    return states[frame];
  }

  /** The path's log-probability, with the frames' part scaled. */
  public double score() {
    return score;
  }

  private static BestPath search(
      StateGraph graph, Emissions emissions, int length, Search search, Progress progress) {
    int[] lows = new int[length];
    // For each state that is kept: 0 if it stayed, else 1 more than the number of its arc.
    char[][] ways = new char[length][];
    double[] before = new double[graph.size];
    double[] now = new double[graph.size];
    char[] way = new char[graph.size];
    int low = 0;
    int high = -1;
    for (int t = 0; t < length; t++) {
      if (t % 4096 == 4095) {
        progress.report("Aligning", t / (double) length);
      }
      int top =
          t == 0 ? graph.lastStart : Arrays.stream(graph.reach, low, high + 1).max().orElseThrow();
      int best = 0;
      for (int s = low; s <= top; s++) {
        double score =
            t == 0
                ? graph.logStart[s]
                : s <= high ? before[s - low] + graph.logStay[s] : Double.NEGATIVE_INFINITY;
        way[s - low] = 0;
        for (int arc = graph.firstArc[s]; arc < graph.firstArc[s + 1]; arc++) {
          int from = graph.arcFrom[arc];
          if (from >= low && from <= high && before[from - low] + graph.arcLog[arc] > score) {
            score = before[from - low] + graph.arcLog[arc];
            way[s - low] = (char) (arc - graph.firstArc[s] + 1);
          }
        }
        now[s - low] =
            score == Double.NEGATIVE_INFINITY || graph.framesToEnd[s] >= length - t
                ? Double.NEGATIVE_INFINITY
                : score
                    + search.scale() * emissions.of(graph.shared[s], t)
                    + (t == length - 1 ? graph.logEnd[s] : 0);
        best = now[s - low] > now[best] ? s - low : best;
      }
      int[] band =
          t == length - 1
              ? new int[] {best, best}
              : Search.band(now, top - low + 1, best, now[best] - search.beam());
      System.arraycopy(now, band[0], before, 0, band[1] - band[0] + 1);
      ways[t] = Arrays.copyOfRange(way, band[0], band[1] + 1);
      high = low + band[1];
      low += band[0];
      lows[t] = low;
    }
    int[] path = new int[length];
    for (int t = length - 1, s = low; t >= 0; t--) {
      path[t] = s;
      int arc = ways[t][s - lows[t]];
      s = arc == 0 ? s : graph.arcFrom[graph.firstArc[s] + arc - 1];
    }
    return new BestPath(graph, path, before[0]);
  }
}
