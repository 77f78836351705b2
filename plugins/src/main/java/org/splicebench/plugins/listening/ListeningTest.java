package org.splicebench.plugins.listening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is asked of every listener.
 *
 * @param id tells its answers from those of other tests
 * @param practice how many trials come first and are not counted
 * @param subset how many trials each listener gets; 0 for all
 */
record ListeningTest(
    String id, String title, Design design, List<Stimulus> stimuli, int practice, int subset) {
  /**
   * One trial as a listener meets it. {@code swapped} plays its second stimulus as A; {@code x} is
   * 0 if X is A, and 1 if B.
   */
  record Turn(int trial, boolean swapped, int x, boolean practice) {}

  /** The stimuli of each trial: each alone, or each two of one item. */
  List<List<Integer>> trials() {
    return IntStream.range(0, stimuli.size())
        .boxed()
        .flatMap(
            a ->
                !design.paired()
                    ? Stream.of(List.of(a))
                    : IntStream.range(0, stimuli.size())
                        .filter(
                            b ->
                                stimuli.get(a).item().equals(stimuli.get(b).item())
                                    && stimuli
                                            .get(a)
                                            .condition()
                                            .compareTo(stimuli.get(b).condition())
                                        < 0)
                        .mapToObj(b -> List.of(a, b)))
        .toList();
  }

  /**
   * The turns of one sitting, in an order that follows from its id. Practice is drawn from the end
   * of that order.
   */
  List<Turn> turns(String sitting) {
    Random random = new Random(new SplittableRandom(sitting.hashCode()).nextLong());
    List<Integer> order =
        IntStream.range(0, trials().size())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, random);
    List<Turn> turns = new ArrayList<>();
    for (int i = -practice; i < length(); i++) {
      turns.add(
          new Turn(
              order.get(Math.floorMod(i, order.size())),
              random.nextBoolean() && design.paired(),
              design == Design.ABX ? random.nextInt(2) : 0,
              i < 0));
    }
    return turns;
  }

  /** How many trials count for each listener. */
  int length() {
    return subset > 0 ? Math.min(subset, trials().size()) : trials().size();
  }

  /** The stimuli of a turn as they are played: A, then any B and X. */
  List<Integer> played(Turn turn) {
    List<Integer> sounds = new ArrayList<>(trials().get(turn.trial()));
    if (turn.swapped()) {
      Collections.reverse(sounds);
    }
    if (design == Design.ABX) {
      sounds.add(sounds.get(turn.x()));
    }
    return sounds;
  }
}
