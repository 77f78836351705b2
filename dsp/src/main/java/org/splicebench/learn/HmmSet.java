package org.splicebench.learn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.signal.Frames;

/**
 * Left-to-right hidden Markov models with no skips, by name. Their states are numbered together.
 */
public final class HmmSet {
  /** A state: what it emits, and its probability of lasting another frame. */
  public record State(Mixture output, double stay) {}

  private final SortedMap<String, List<State>> models = new TreeMap<>();
  private final Map<String, Integer> firstStates = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  public HmmSet(Map<String, List<State>> models) {
    models.forEach((name, own) -> this.models.put(name, List.copyOf(own)));
    this.models.forEach(
        (name, own) -> {
          firstStates.put(name, states.size());
          states.addAll(own);
        });
  }

  /** A flat start: every state of every model is the same. */
  public static HmmSet flat(Collection<String> names, int statesEach, State state) {
    return new HmmSet(
        names.stream()
            .distinct()
            .collect(
                Collectors.toMap(name -> name, name -> Collections.nCopies(statesEach, state))));
  }

  public SortedMap<String, List<State>> models() {
    return Collections.unmodifiableSortedMap(models);
  }

  public boolean has(String name) {
    return models.containsKey(name);
  }

  public List<State> model(String name) {
    return Objects.requireNonNull(models.get(name), name);
  }

  public int stateCount() {
    return states.size();
  }

  public State state(int index) {
    return states.get(index);
  }

  /** The number of a model's first state. The rest follow it. */
  public int firstState(String name) {
    return Objects.requireNonNull(firstStates.get(name), name);
  }

  /** The best of a model's states at a frame. */
  public double score(String name, Frames frames, int row) {
    double best = Double.NEGATIVE_INFINITY;
    for (State state : model(name)) {
      best = Math.max(best, state.output().score(frames, row));
    }
    return best;
  }

  /** With these models added, or in place of those of their names. */
  public HmmSet with(Map<String, List<State>> more) {
    Map<String, List<State>> all = new HashMap<>(models);
    all.putAll(more);
    return new HmmSet(all);
  }

  /** The same models, with each state replaced by the one given for its number. */
  public HmmSet mapped(IntFunction<State> change) {
    Map<String, List<State>> all = new HashMap<>();
    models.forEach(
        (name, own) ->
            all.put(
                name,
                IntStream.range(0, own.size())
                    .mapToObj(i -> change.apply(firstState(name) + i))
                    .toList()));
    return new HmmSet(all);
  }
}
