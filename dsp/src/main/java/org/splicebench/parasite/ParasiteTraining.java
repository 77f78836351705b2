package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.label.Annotation;
import org.splicebench.label.ParasiteMark;
import org.splicebench.learn.Example;
import org.splicebench.learn.Features;
import org.splicebench.learn.GridSearch;
import org.splicebench.learn.HmmSet;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Logistic;
import org.splicebench.stats.Spread;

/**
 * A model trained on marked recordings.
 *
 * @param scores by 10-fold cross-validation. The same folds chose the thresholds and the machine's
 *     settings, so they flatter a little.
 * @param warnings the kinds and marks that were left out
 */
public record ParasiteTraining(ParasiteModel model, List<Scores> scores, List<String> warnings) {
  private static final int FOLDS = 10;

  /** Recordings beyond those with examples, for the phone models. */
  private static final int MORE_RECORDINGS = 150;

  private static final double SAME_PLACE_SECONDS = 0.016;

  private record Tried(Site site, int fold, Forced forced) {}

  /**
   * Learns each kind that has enough examples.
   *
   * @param source names the recordings, for {@link ParasiteModel#origin}
   * @throws InputException if no kind has
   */
  public static ParasiteTraining on(
      List<Speech> all, List<Kind> kinds, String source, Progress progress) {
    List<String> warnings = new ArrayList<>();
    List<Examples> taught = taught(all, kinds, warnings);
    List<Speech> used =
        Stream.concat(
                taught.stream().flatMap(examples -> examples.sites().stream()).map(Site::speech),
                Spread.of(all, MORE_RECORDINGS).stream())
            .distinct()
            .toList();
    List<Frames> bands = Parallel.map(used, "", progress.part("Training", 0, 0.1), Heard::bandsOf);
    double[] centre =
        Features.centre(
            bands.stream().map(Features::staticsOf).toList(), new double[Features.STATICS], 0);
    Map<Speech, Heard> heard = new LinkedHashMap<>();
    IntStream.range(0, used.size())
        .forEach(i -> heard.put(used.get(i), Heard.of(used.get(i), bands.get(i), centre)));
    Function<Site, Heard> hear = site -> Objects.requireNonNull(heard.get(site.speech()));
    HmmSet phones =
        PhoneModels.ofPhones(List.copyOf(heard.values()), progress.part("Training", 0.1, 0.25));
    HmmSet hmms = phones.with(parasites(taught, site -> true, hear).models());

    List<ParasiteModel.Judge> judges = new ArrayList<>();
    List<Scores> scores = new ArrayList<>();
    for (Examples examples : taught) {
      double share = 0.75 / taught.size();
      Progress own =
          progress.part(
              "Training", 0.25 + share * judges.size(), 0.25 + share * (judges.size() + 1));
      List<Tried> tried = crossValidate(examples, taught, hmms, hear, own.part("", 0, 0.2));
      GridSearch grid =
          GridSearch.over(
              tried.stream().map(one -> asCase(one, hear.apply(one.site()))).toList(),
              own.part("", 0.2, 1));
      boolean[] present = new boolean[tried.size()];
      IntStream.range(0, present.length)
          .forEach(i -> present[i] = tried.get(i).site().mark().isPresent());
      ParasiteModel.Judge judge =
          new ParasiteModel.Judge(
              examples.kind(),
              Logistic.fit(
                  tried.stream().mapToDouble(one -> one.forced().gain()).toArray(), present),
              Logistic.fit(
                  grid.heldOut().stream().mapToDouble(Double::doubleValue).toArray(), present),
              grid.machine());
      judges.add(judge);
      scores.add(score(judge, tried, grid.heldOut()));
    }
    return new ParasiteTraining(
        new ParasiteModel(
            taught.stream()
                .map(examples -> examples.positives().size() + " " + examples.kind().name())
                .collect(Collectors.joining(", ", "", " " + source)),
            centre,
            hmms,
            judges),
        scores,
        warnings);
  }

  private static List<Examples> taught(List<Speech> all, List<Kind> kinds, List<String> warnings) {
    all.stream()
        .flatMap(speech -> speech.marks().stream())
        .map(ParasiteMark::kind)
        .distinct()
        .filter(name -> kinds.stream().noneMatch(kind -> kind.name().equals(name)))
        .forEach(
            name ->
                warnings.add(
                    "The label "
                        + name
                        + " is of no known kind, and is left out. Add the kind, with its contexts."));
    List<Examples> taught =
        kinds.stream().map(kind -> Examples.of(kind, all, warnings::add)).toList();
    if (taught.stream().noneMatch(Examples::enough)) {
      throw new InputException(
          "There are too few examples on the tier \""
              + Annotation.PARASITES
              + "\". "
              + Stream.concat(taught.stream().map(Examples::lack), warnings.stream())
                  .collect(Collectors.joining(" ")));
    }
    taught.stream()
        .filter(examples -> !examples.enough())
        .forEach(examples -> warnings.add("Skipped: " + examples.lack()));
    taught.stream()
        .filter(examples -> examples.enough() && !examples.spread())
        .forEach(
            examples ->
                warnings.add(
                    "The "
                        + examples.kind().name()
                        + " examples come from under three recordings, so its folds share recordings and its scores flatter."));
    return taught.stream().filter(Examples::enough).toList();
  }

  /** A mark too short for three states is widened. */
  private static HmmSet parasites(
      List<Examples> taught, Predicate<Site> chosen, Function<Site, Heard> hear) {
    return PhoneModels.train(
        taught.stream()
            .flatMap(
                examples ->
                    examples.positives().stream()
                        .filter(chosen)
                        .map(
                            site -> {
                              ParasiteMark mark = site.mark().orElseThrow();
                              double more =
                                  Math.max(
                                          0,
                                          (PhoneModels.STATES + 1) * Heard.STEP_SECONDS
                                              - mark.interval().seconds())
                                      / 2;
                              return Example.of(
                                  Forced.model(examples.kind()),
                                  hear.apply(site)
                                      .between(
                                          Math.max(0, mark.startSeconds() - more),
                                          mark.endSeconds() + more));
                            }))
            .toList(),
        Progress.NONE);
  }

  /** Forces the parasite at each site, with a model of it that has not seen the site's fold. */
  private static List<Tried> crossValidate(
      Examples examples,
      List<Examples> taught,
      HmmSet hmms,
      Function<Site, Heard> hear,
      Progress progress) {
    Function<Site, String> group =
        examples.spread() ? Site::group : site -> site.group() + "\t" + site.boundary();
    Map<String, Integer> folds = new HashMap<>();
    examples.sites().forEach(site -> folds.putIfAbsent(group.apply(site), folds.size() % FOLDS));
    ToIntFunction<Site> foldOf = site -> folds.getOrDefault(group.apply(site), 0);
    List<Kind> kinds = taught.stream().map(Examples::kind).toList();
    List<Tried> tried =
        Parallel.map(
                IntStream.range(0, Math.min(FOLDS, folds.size())).boxed().toList(),
                "",
                progress,
                fold -> {
                  Predicate<Site> outside = site -> foldOf.applyAsInt(site) != fold;
                  HmmSet models =
                      examples.positives().stream().noneMatch(outside)
                          ? hmms
                          : hmms.with(parasites(List.of(examples), outside, hear).models());
                  return examples.sites().stream()
                      .filter(outside.negate())
                      .flatMap(
                          site ->
                              Forced.at(
                                      hear.apply(site),
                                      site.boundary(),
                                      examples.kind(),
                                      kinds,
                                      models)
                                  .stream()
                                  .map(forced -> new Tried(site, fold, forced)))
                      .toList();
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    if (tried.stream().map(one -> one.site().mark().isPresent()).distinct().count() < 2) {
      throw new InputException(
          "The phones around the "
              + examples.kind().name()
              + " examples are too short to hold them. Check their labels.");
    }
    return tried;
  }

  /**
   * The machine is asked where the HMMs would put the parasite, so a clean site teaches with that
   * place too.
   */
  private static GridSearch.Case asCase(Tried one, Heard heard) {
    Frames judged = Traps.around(heard, one.forced().middleSeconds());
    double seconds =
        one.site().mark().map(mark -> mark.interval().middleSeconds()).orElse(one.site().seconds());
    Frames taught = Traps.around(heard, seconds);
    boolean positive = one.site().mark().isPresent();
    return new GridSearch.Case(
        positive || Math.abs(seconds - one.forced().middleSeconds()) < SAME_PLACE_SECONDS
            ? taught
            : Frames.concatenate(List.of(taught, judged.select(new int[] {1, 4, 7})), Traps.WIDTH),
        judged,
        positive,
        one.fold());
  }

  private static Scores score(
      ParasiteModel.Judge judge, List<Tried> tried, List<Double> decisions) {
    Scores scores = Scores.none(judge.kind());
    for (int i = 0; i < tried.size(); i++) {
      Tried one = tried.get(i);
      double decision = decisions.get(i);
      scores =
          scores.plus(
              one.site().speech(),
              one.site().boundary(),
              one.site().mark(),
              Optional.of(one.forced()),
              detector ->
                  (detector == Detector.HMM
                          ? judge.byHmm().probability(one.forced().gain())
                          : judge.byBvm().probability(decision))
                      > 0.5);
    }
    return scores;
  }
}
