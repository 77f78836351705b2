package org.splicebench.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A network laid out as states, numbered so that every arc leads to a higher one. */
final class StateGraph {
  private static final int START = -1;
  private static final int NEVER = Integer.MAX_VALUE / 2;

  private record Arc(int from, double logWeight) {}

  final int size;
  final List<Network.Node> nodes = new ArrayList<>();

  /** For each state here: its node, and its number in the set of models. */
  final int[] node;

  final int[] shared;
  final double[] logStay;
  final double[] logStart;
  final double[] logEnd;

  /** The arcs into state s are those from {@code firstArc[s]} up to {@code firstArc[s + 1]}. */
  final int[] firstArc;

  final int[] arcFrom;
  final double[] arcLog;

  /** The highest state that a state leads to, and the fewest frames from it to the end. */
  final int[] reach;

  final int[] framesToEnd;
  final int lastStart;

  StateGraph(Network network, HmmSet models) {
    size = network.models().mapToInt(name -> models.model(name).size()).sum();
    node = new int[size];
    shared = new int[size];
    logStay = new double[size];
    logStart = never(size);
    logEnd = never(size);
    firstArc = new int[size + 1];
    List<Arc> arcs = new ArrayList<>();
    lay(network, models, arcs).stream()
        .filter(end -> end.from() != START)
        .forEach(end -> logEnd[end.from()] = Math.max(logEnd[end.from()], end.logWeight()));
    arcFrom = arcs.stream().mapToInt(Arc::from).toArray();
    arcLog = arcs.stream().mapToDouble(Arc::logWeight).toArray();
    lastStart =
        IntStream.range(0, size)
            .filter(s -> logStart[s] > Double.NEGATIVE_INFINITY)
            .max()
            .orElse(-1);
    reach = IntStream.range(0, size).toArray();
    framesToEnd =
        IntStream.range(0, size)
            .map(s -> logEnd[s] > Double.NEGATIVE_INFINITY ? 0 : NEVER)
            .toArray();
    for (int s = size - 1; s >= 0; s--) {
      for (int arc = firstArc[s]; arc < firstArc[s + 1]; arc++) {
        reach[arcFrom[arc]] = Math.max(reach[arcFrom[arc]], s);
        framesToEnd[arcFrom[arc]] = Math.min(framesToEnd[arcFrom[arc]], framesToEnd[s] + 1);
      }
    }
  }

  /** Whether any path through it takes this many frames. */
  boolean fits(int frames) {
    return IntStream.rangeClosed(0, lastStart)
        .anyMatch(s -> logStart[s] > Double.NEGATIVE_INFINITY && framesToEnd[s] < frames);
  }

  /** Lays out every slot, and returns the arcs that leave the last. */
  private List<Arc> lay(Network network, HmmSet models, List<Arc> arcs) {
    List<Arc> open = List.of(new Arc(START, 0));
    int s = 0;
    for (int slot = 0; slot < network.slots().size(); slot++) {
      List<Arc> leaving = new ArrayList<>();
      List<Network.Branch> branches = network.slots().get(slot);
      for (int b = 0; b < branches.size(); b++) {
        Network.Branch branch = branches.get(b);
        List<Arc> into =
            open.stream()
                .map(arc -> new Arc(arc.from(), arc.logWeight() + branch.logWeight()))
                .toList();
        for (int position = 0; position < branch.models().size(); position++) {
          String name = branch.models().get(position);
          nodes.add(new Network.Node(slot, b, position, name));
          for (int i = 0; i < models.model(name).size(); i++, s++) {
            into = List.of(enter(s, models, models.firstState(name) + i, into, arcs));
          }
        }
        leaving.addAll(into);
      }
      open = leaving;
    }
    return open;
  }

  /** Adds a state, and returns the arc that leaves it. */
  private Arc enter(int s, HmmSet models, int state, List<Arc> into, List<Arc> arcs) {
    node[s] = nodes.size() - 1;
    shared[s] = state;
    logStay[s] = Math.log(models.state(state).stay());
    for (Arc arc : into) {
      if (arc.from() == START) {
        logStart[s] = Math.max(logStart[s], arc.logWeight());
      } else {
        arcs.add(arc);
      }
    }
    firstArc[s + 1] = arcs.size();
    return new Arc(s, Math.log(1 - models.state(state).stay()));
  }

  private static double[] never(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    return values;
  }
}
