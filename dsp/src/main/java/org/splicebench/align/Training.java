package org.splicebench.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.io.Decimals;
import org.splicebench.learn.Example;
import org.splicebench.learn.Features;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.Network;
import org.splicebench.phonetics.Notation;
import org.splicebench.signal.Frames;

/** Chooses how a corpus gets its model, by what there is to learn from. */
final class Training {
  /** More speech than this makes the models no better. */
  private static final double MOST_SECONDS = 40 * 60;

  /** With less, English keeps the sample voice's models and adapts them. */
  private static final double OWN_SECONDS = 5 * 60;

  /**
   * With less, they are not adapted: they would learn a wrong transcript as readily as a right one.
   */
  private static final double ADAPTING_SECONDS = 30;

  /** With less, a flat start finds nothing. */
  private static final double LEAST_SECONDS = 20;

  private static final double USUAL_FRAMES = Passage.frameAt(1);

  final AlignerModel model;

  /** How the model was made, for the user. */
  final String method;

  private final Notation notation;
  private final Map<String, double[]> centres = new HashMap<>();

  /**
   * {@code given} is used as it is. With {@code borrowing}, English may start from the sample
   * voice's model.
   */
  Training(List<Passage> all, Optional<AlignerModel> given, boolean borrowing, Progress progress) {
    Set<String> labels =
        all.stream().flatMap(passage -> passage.script().phones()).collect(Collectors.toSet());
    // A few consonants could be IPA too.
    notation =
        given
            .map(own -> own.notation)
            .orElseGet(
                () ->
                    labels.stream()
                            .allMatch(
                                label ->
                                    label.matches("[A-Z]+\\d?")
                                        && Notation.ARPABET
                                            .describe(Notation.ARPABET.parse(label).symbol())
                                            .isPresent())
                        ? Notation.ARPABET
                        : Notation.of(labels));
    List<Passage> chosen = chosen(all);
    double seconds = chosen.stream().mapToDouble(Passage::seconds).sum();
    boolean lengthy =
        chosen.stream().anyMatch(passage -> !passage.trusted() && passage.seconds() > 60);
    boolean severalSpeakers = all.stream().map(Passage::speaker).distinct().count() > 1;
    // In another known notation the sample voice's nearest phones are a last resort.
    boolean borrows =
        borrowing
            && (notation == Notation.ARPABET
                ? seconds < OWN_SECONDS || severalSpeakers || lengthy
                : notation != Notation.UNKNOWN && seconds < 3 * LEAST_SECONDS);
    Optional<AlignerModel> base =
        given.or(() -> borrows ? Optional.of(AlignerModel.sample()) : Optional.empty());
    if (base.isEmpty() && seconds < LEAST_SECONDS) {
      throw new InputException(
          "There is too little speech to train on: "
              + Decimals.format(seconds, 1)
              + " s, where at least "
              + (int) LEAST_SECONDS
              + " s are needed and 5 min are good. Add recordings, or use a saved model.");
    }
    double[] centre =
        base.map(own -> own.centre)
            .orElseGet(
                () ->
                    Features.centre(
                        all.stream().map(Passage::statics).toList(),
                        new double[Features.STATICS],
                        0));
    all.stream()
        .collect(
            Collectors.groupingBy(
                Passage::speaker, Collectors.mapping(Passage::statics, Collectors.toList())))
        .forEach(
            (speaker, statics) ->
                centres.put(speaker, Features.centre(statics, centre, USUAL_FRAMES)));

    Set<String> names =
        all.stream()
            .flatMap(passage -> passage.script().network(notation).models())
            .collect(Collectors.toSet());
    List<Example> examples =
        Parallel.map(chosen, "Training", progress.part("Training", 0, 0.02), this::example);
    Trainer trainer =
        new Trainer(
            IntStream.range(0, chosen.size())
                .filter(i -> !chosen.get(i).trusted())
                .mapToObj(examples::get)
                .toList(),
            IntStream.range(0, chosen.size())
                .boxed()
                .flatMap(i -> seeds(chosen.get(i), examples.get(i).frames()))
                .toList(),
            examples.stream().map(Example::frames).toList(),
            names);
    Progress first = progress.part("Training", 0.02, 0.4);
    HmmSet hmms =
        base.map(own -> trainer.borrow(own.hmms, name -> nearest(name, own)))
            .orElseGet(() -> trainer.start(first));
    if (given.isPresent()) {
      model = new AlignerModel(given.get().origin(), notation, hmms, centre, given.get().shifts);
      List<String> lacking =
          names.stream()
              .filter(name -> !given.get().hmms.has(name) && !name.equals(Script.UNKNOWN))
              .sorted()
              .toList();
      method =
          "Used a model of "
              + model.origin()
              + "."
              + (lacking.isEmpty()
                  ? ""
                  : " It lacks " + String.join(", ", lacking) + ", whose boundaries are rough.");
      return;
    }
    boolean own = base.isEmpty() || seconds >= OWN_SECONDS;
    hmms = base.isPresent() && seconds >= ADAPTING_SECONDS ? trainer.adapt(hmms, first) : hmms;
    hmms = own ? trainer.refine(hmms, progress.part("Training", 0.4, 0.95)) : hmms;
    long trusted = chosen.stream().filter(Passage::trusted).count();
    String speech =
        Decimals.format(seconds / 60, 1)
            + " min of speech"
            + (trusted == 0
                ? ""
                : ", seeded by "
                    + trusted
                    + " labelled "
                    + (trusted == 1 ? "recording" : "recordings"));
    String origin =
        own
            ? speech
            : "the sample voice" + (seconds >= ADAPTING_SECONDS ? ", adapted to " + speech : "");
    model =
        new AlignerModel(
            origin,
            notation,
            hmms,
            centre,
            shifts(chosen, hmms, progress.part("Training", 0.95, 1)));
    method = (own ? "Trained on " : "Used the model of ") + origin + ".";
  }

  Example example(Passage passage) {
    return new Example(
        passage.script().network(notation),
        Features.full(passage.statics(), Objects.requireNonNull(centres.get(passage.speaker()))));
  }

  /** The user's own labels first, then an even spread of the rest. */
  private static List<Passage> chosen(List<Passage> all) {
    List<Passage> chosen = new ArrayList<>();
    for (boolean trusted : new boolean[] {true, false}) {
      List<Passage> group = all.stream().filter(passage -> passage.trusted() == trusted).toList();
      double room =
          Math.max(
              MOST_SECONDS / 4, MOST_SECONDS - chosen.stream().mapToDouble(Passage::seconds).sum());
      double share = room / group.stream().mapToDouble(Passage::seconds).sum();
      double owed = 0;
      for (Passage passage : group) {
        if (owed >= 0) {
          chosen.add(passage);
          owed -= passage.seconds();
        }
        owed += share * passage.seconds();
      }
    }
    return chosen;
  }

  private Stream<Example> seeds(Passage passage, Frames frames) {
    List<String> models =
        passage.trusted()
            ? passage.script().entries().stream()
                .map(
                    entry ->
                        entry.pause()
                            ? Script.PAUSE
                            : Script.model(entry.versions().get(0).get(0), notation))
                .toList()
            : List.of();
    IntUnaryOperator end =
        i -> i < 0 ? 0 : Passage.frameAt(passage.trustedEnds().get(i) + Passage.LAG_SECONDS);
    return IntStream.range(0, models.size())
        .mapToObj(
            i ->
                Example.of(
                    models.get(i), frames.between(end.applyAsInt(i - 1), end.applyAsInt(i))));
  }

  private Shifts shifts(List<Passage> chosen, HmmSet hmms, Progress progress) {
    return Shifts.fit(
        Parallel.map(
                chosen.stream().filter(Passage::trusted).toList(),
                "",
                progress,
                passage -> {
                  Frames frames = example(passage).frames();
                  List<String> models =
                      seeds(passage, frames).flatMap(seed -> seed.network().models()).toList();
                  return Decoding.of(
                          new Example(Network.linear(models), frames), hmms, Progress.NONE)
                      .stream()
                      .flatMap(
                          found ->
                              IntStream.range(0, models.size() - 1)
                                  .mapToObj(
                                      i ->
                                          new Shifts.Sample(
                                              models.get(i),
                                              models.get(i + 1),
                                              passage.trustedEnds().get(i)
                                                  + Passage.LAG_SECONDS
                                                  - found.ends[i] * Passage.STEP_SECONDS)))
                      .toList();
                })
            .stream()
            .flatMap(List::stream)
            .toList());
  }

  private Optional<String> nearest(String name, AlignerModel base) {
    return notation
        .describe(name)
        .filter(made -> !name.equals(Script.UNKNOWN))
        .flatMap(
            wanted ->
                base.hmms.models().keySet().stream()
                    .filter(
                        known ->
                            base.notation.describe(known).isPresent()
                                && !known.equals(Script.UNKNOWN))
                    .min(
                        Comparator.comparingDouble(
                            known ->
                                base.notation.describe(known).orElseThrow().distance(wanted))));
  }
}
