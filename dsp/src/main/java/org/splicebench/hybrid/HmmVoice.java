package org.splicebench.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.corpus.Phone;
import org.splicebench.io.Packed;
import org.splicebench.learn.BestPath;
import org.splicebench.learn.ContextTree;
import org.splicebench.learn.Dynamics;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.Mixture;
import org.splicebench.learn.Network;
import org.splicebench.learn.Search;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Semitones;

/**
 * An HMM synthesiser: five states a phone, tied by context, each with a Gaussian for the spectrum
 * and one for F0 and voicing; and tied durations.
 */
final class HmmVoice {
  private static final int STATES = Course.STATES;

  /** Mel-cepstra, F0 in Hz (0 where unvoiced), and each phone's course through them. */
  record Generated(Frames cepstra, Frames f0Hz, List<Course> phones) {}

  private final List<ContextTree> spectra;
  private final List<ContextTree> pitches;
  private final ContextTree durations;

  HmmVoice(List<ContextTree> spectra, List<ContextTree> pitches, ContextTree durations) {
    this.spectra = spectra;
    this.pitches = pitches;
    this.durations = durations;
  }

  /**
   * The state edges of each phone. One whose length in frames is given, and not 0, is stretched to
   * it.
   */
  List<List<Integer>> timing(List<Phone> phones, IntToDoubleFunction givenFrames) {
    List<List<Integer>> all = new ArrayList<>();
    double time = 0;
    for (int n = 0; n < phones.size(); n++) {
      float[] means = durations.of(Contexts.of(phones, n)).mean();
      double usual = IntStream.range(0, STATES).mapToDouble(s -> means[s]).sum();
      double given = givenFrames.applyAsDouble(n);
      List<Integer> edges = new ArrayList<>(List.of((int) Math.round(time)));
      for (int s = 0; s < STATES; s++) {
        time +=
            given <= 0
                ? Math.max(1, means[s])
                : usual > 0 ? means[s] * given / usual : given / STATES;
        edges.add((int) Math.round(time));
      }
      all.add(edges);
    }
    return all;
  }

  Generated generate(List<Phone> phones, List<List<Integer>> timing) {
    List<Mixture.Component> spectrum = new ArrayList<>();
    List<Mixture.Component> pitch = new ArrayList<>();
    List<Boolean> voiced = new ArrayList<>();
    for (int n = 0; n < phones.size(); n++) {
      int[] context = Contexts.of(phones, n);
      for (int s = 0; s < STATES; s++) {
        // Even the shortest utterance gets a frame.
        int length =
            Math.max(timing.get(n).get(s + 1), n == phones.size() - 1 && s == STATES - 1 ? 1 : 0)
                - spectrum.size();
        Mixture.Component own = pitches.get(s).of(context);
        spectrum.addAll(Collections.nCopies(length, spectra.get(s).of(context)));
        pitch.addAll(Collections.nCopies(length, own));
        voiced.addAll(Collections.nCopies(length, own.mean()[3] > 0.5 && !phones.get(n).isPause()));
      }
    }
    Frames cepstra = Dynamics.generate(spectrum, Acoustics.WIDTH);
    Frames f0 = Dynamics.generate(pitch, 1);
    IntStream.range(0, f0.rows())
        .forEach(t -> f0.values()[t] = voiced.get(t) ? (float) Semitones.toHz(f0.get(t, 0)) : 0);
    return new Generated(
        cepstra, f0, timing.stream().map(edges -> new Course(cepstra, edges)).toList());
  }

  /** The likeliest state edges of each phone of a recording, within its labels. */
  List<List<Integer>> align(Material one) {
    return align(one.phones(), one.edges(), one.cepstra());
  }

  List<List<Integer>> align(List<Phone> phones, List<Integer> edges, Frames cepstra) {
    Frames features = Dynamics.of(cepstra);
    return IntStream.range(0, phones.size())
        .mapToObj(
            n -> {
              int[] context = Contexts.of(phones, n);
              int from = edges.get(n);
              int to = edges.get(n + 1);
              HmmSet model =
                  new HmmSet(
                      Map.of(
                          "",
                          spectra.stream()
                              .map(
                                  tree ->
                                      new HmmSet.State(new Mixture(List.of(tree.of(context))), 0.5))
                              .toList()));
              return BestPath.through(
                      Network.linear(List.of("")),
                      model,
                      features.between(from, to),
                      new Search(0.2, 300),
                      Progress.NONE)
                  .map(
                      path ->
                          IntStream.rangeClosed(0, STATES)
                              .mapToObj(
                                  s ->
                                      from
                                          + (int)
                                              IntStream.range(0, to - from)
                                                  .filter(t -> path.stateAt(t) < s)
                                                  .count())
                              .toList())
                  .orElseGet(() -> evenly(from, to));
            })
        .toList();
  }

  static List<Integer> evenly(int from, int to) {
    return IntStream.rangeClosed(0, STATES)
        .mapToObj(s -> from + Math.round(s * (to - from) / (float) STATES))
        .toList();
  }

  int tiedStates() {
    return spectra.stream().mapToInt(ContextTree::size).sum();
  }

  void writeTo(Packed.Writer out) {
    Stream.of(spectra, pitches, List.of(durations))
        .flatMap(List::stream)
        .forEach(tree -> tree.writeTo(out));
  }

  static HmmVoice readFrom(Packed.Reader in, PhoneSet set) {
    List<ContextTree.Question> questions = Contexts.questions(set);
    return of(
        IntStream.rangeClosed(0, 2 * STATES)
            .mapToObj(i -> ContextTree.readFrom(in, questions))
            .toList());
  }

  /** Of the trees in the order of {@link #writeTo}. */
  static HmmVoice of(List<ContextTree> trees) {
    return new HmmVoice(
        trees.subList(0, STATES), trees.subList(STATES, 2 * STATES), trees.get(2 * STATES));
  }
}
