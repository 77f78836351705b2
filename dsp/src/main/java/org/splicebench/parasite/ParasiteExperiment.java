package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.label.ParasiteMark;

/**
 * Both detectors, measured on recordings that they were not trained on.
 *
 * @param data says what was measured, and how it was split
 */
public record ParasiteExperiment(String data, List<Scores> scores) {
  private static final int FOLDS = 5;
  private static final long SEED = 1;

  /**
   * On the corpus's marked parasites if it has some, else on its glottal stops, and else on
   * constructed parasites.
   */
  public static ParasiteExperiment run(Corpus corpus, List<Kind> kinds, Progress progress) {
    List<Speech> all = Speech.in(corpus);
    if (all.stream()
        .flatMap(speech -> speech.marks().stream())
        .anyMatch(mark -> mark.state() == ParasiteMark.State.ACCEPTED)) {
      return crossValidated(
          "The corpus's own marks, in " + FOLDS + " folds split by recording.",
          all.stream().filter(Speech::checked).toList(),
          kinds,
          progress);
    }
    if (all.stream()
            .flatMap(speech -> speech.segments().stream())
            .filter(GlottalStops::isOne)
            .count()
        >= 4 * Examples.LEAST) {
      return crossValidated(
          "Real glottal stops ("
              + GlottalStops.KIND.contexts()
              + ") against like contexts without one, in "
              + FOLDS
              + " folds that share no word.",
          all.stream().map(GlottalStops::hidden).toList(),
          List.of(GlottalStops.KIND),
          progress);
    }
    Map<Integer, List<Speech>> halves = folds(all, 2);
    List<Speech> training = Construction.of(halves.getOrDefault(0, List.of()), SEED);
    List<Speech> test = Construction.of(halves.getOrDefault(1, List.of()), SEED + 1);
    Map<String, Scores> scores = new LinkedHashMap<>();
    measure(
        ParasiteTraining.on(training, Kind.STANDARD, "", progress).model(), test, scores, progress);
    return new ParasiteExperiment(
        "Constructed parasites against sham splices: trained on "
            + training.size()
            + " recordings and tested on "
            + test.size()
            + " others, with donors of their own.",
        List.copyOf(scores.values()));
  }

  private static ParasiteExperiment crossValidated(
      String data, List<Speech> all, List<Kind> kinds, Progress progress) {
    Map<Integer, List<Speech>> folds = folds(all, FOLDS);
    Map<String, Scores> scores = new LinkedHashMap<>();
    folds.forEach(
        (fold, test) -> {
          Progress own =
              progress.part("Cross-validating", fold / (double) FOLDS, (fold + 1.0) / FOLDS);
          measure(
              ParasiteTraining.on(
                      all.stream().filter(speech -> !test.contains(speech)).toList(),
                      kinds,
                      "",
                      own.part("", 0, 0.9))
                  .model(),
              test,
              scores,
              own.part("", 0.9, 1));
        });
    return new ParasiteExperiment(data, List.copyOf(scores.values()));
  }

  private static Map<Integer, List<Speech>> folds(List<Speech> all, int count) {
    List<String> groups =
        all.stream().map(Speech::group).distinct().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(groups, new Random(SEED));
    return all.stream()
        .collect(
            Collectors.groupingBy(
                speech -> groups.indexOf(speech.group()) % count,
                TreeMap::new,
                Collectors.toList()));
  }

  private static void measure(
      ParasiteModel model, List<Speech> test, Map<String, Scores> scores, Progress progress) {
    List<List<ParasiteModel.Opinion>> opinions =
        Parallel.map(test, "Detecting", progress, model::opinions);
    for (Kind kind : model.kinds()) {
      Scores sum = scores.getOrDefault(kind.name(), Scores.none(kind));
      for (int i = 0; i < test.size(); i++) {
        List<ParasiteModel.Opinion> own = opinions.get(i);
        Map<Integer, ParasiteMark> marks = test.get(i).marksAtSites(kind);
        for (int boundary : test.get(i).sites(kind)) {
          Predicate<ParasiteModel.Opinion> here =
              one -> one.boundary() == boundary && one.kind().equals(kind);
          sum =
              sum.plus(
                  test.get(i),
                  boundary,
                  Optional.ofNullable(marks.get(boundary)).filter(ParasiteMark::counts),
                  own.stream().filter(here).findFirst().map(ParasiteModel.Opinion::forced),
                  detector -> ParasiteModel.winners(own, detector).stream().anyMatch(here));
        }
      }
      scores.put(kind.name(), sum);
    }
  }
}
