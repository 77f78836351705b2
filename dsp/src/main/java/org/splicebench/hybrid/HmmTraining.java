package org.splicebench.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.learn.ContextTree;
import org.splicebench.learn.Dynamics;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;

/** Trains the HMM voice by turns: it ties states, then finds their edges anew. */
final class HmmTraining {
  private static final int STATES = Course.STATES;

  /** The first rounds make few, broad states, so that the edges settle before the details. */
  private static final List<Double> STRICTNESS = List.of(6.0, 3.0, 0.7);

  /** The streams of F0 and duration are narrow, and would split on chance at the same setting. */
  private static final double NARROW = 3;

  private HmmTraining() {}

  static HmmVoice train(PhoneSet set, List<Material> all, Progress progress) {
    List<ContextTree.Question> questions = Contexts.questions(set);
    List<List<int[]>> contexts =
        all.stream()
            .map(Material::phones)
            .map(
                phones ->
                    IntStream.range(0, phones.size())
                        .mapToObj(n -> Contexts.of(phones, n))
                        .toList())
            .toList();
    double usual =
        all.stream()
            .flatMap(one -> one.units().stream())
            .mapToDouble(unit -> unit.content().semitones())
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    List<Frames> pitches =
        Parallel.map(
            all,
            "",
            progress.part("Training the HMM voice", 0, 0.02),
            one -> pitchStream(one, usual));
    List<List<List<Integer>>> timings =
        all.stream()
            .map(
                one ->
                    IntStream.range(0, one.size())
                        .mapToObj(n -> HmmVoice.evenly(one.edges().get(n), one.edges().get(n + 1)))
                        .toList())
            .toList();
    for (int round = 0; ; round++) {
      Progress own =
          progress.part(
              "Training the HMM voice",
              round / (double) STRICTNESS.size(),
              (round + 1.0) / STRICTNESS.size());
      double strictness = STRICTNESS.get(round);
      List<List<List<Integer>>> known = timings;
      HmmVoice voice =
          HmmVoice.of(
              Parallel.mapInParts(
                  IntStream.rangeClosed(0, 2 * STATES).boxed().toList(),
                  "",
                  own.part("", 0, 0.8),
                  (tree, part) -> {
                    List<ContextTree.Example> examples = new ArrayList<>();
                    for (int i = 0; i < all.size(); i++) {
                      Frames frames =
                          tree < STATES
                              ? Dynamics.of(all.get(i).cepstra())
                              : tree < 2 * STATES ? pitches.get(i) : lengths(known.get(i));
                      for (int n = 0; n < all.get(i).size(); n++) {
                        List<Integer> edges = known.get(i).get(n);
                        examples.add(
                            tree < 2 * STATES
                                ? new ContextTree.Example(
                                    contexts.get(i).get(n),
                                    frames,
                                    edges.get(tree % STATES),
                                    edges.get(tree % STATES + 1))
                                : new ContextTree.Example(
                                    contexts.get(i).get(n), frames, n, n + 1));
                      }
                    }
                    return ContextTree.grow(
                        examples,
                        tree < STATES ? 3 * Acoustics.WIDTH : tree < 2 * STATES ? 4 : STATES,
                        questions,
                        tree < STATES || tree == 2 * STATES ? strictness : NARROW * strictness,
                        part);
                  }));
      if (round == STRICTNESS.size() - 1) {
        return voice;
      }
      timings = Parallel.map(all, "", own.part("", 0.8, 1), voice::align);
    }
  }

  /** Semitones, their two deltas, and 1 where voiced. */
  private static Frames pitchStream(Material one, double usual) {
    Frames dynamics = Dynamics.of(one.pitch(usual));
    PitchTrack track = one.recording().analysis().pitch();
    return Frames.of(
        IntStream.range(0, dynamics.rows())
            .mapToObj(
                t ->
                    new double[] {
                      dynamics.get(t, 0),
                      dynamics.get(t, 1),
                      dynamics.get(t, 2),
                      Material.voiced(track, t) ? 1 : 0
                    })
            .toList(),
        4);
  }

  private static Frames lengths(List<List<Integer>> timing) {
    return Frames.of(
        timing.stream()
            .map(
                edges ->
                    IntStream.range(0, STATES)
                        .mapToDouble(s -> edges.get(s + 1) - edges.get(s))
                        .toArray())
            .toList(),
        STATES);
  }
}
