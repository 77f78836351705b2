package org.splicebench.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * The hybrid trained without some recordings, and measured on those and on its training data.
 * Pauses are not counted.
 *
 * @param inside on the training data, with each phone's own cluster
 * @param heldOut on the others, with the cluster that synthesis would choose first from the phone's
 *     context alone
 */
public record HybridExperiment(
    String voice,
    int sentences,
    Compensation inside,
    Compensation heldOut,
    List<Accuracy> network,
    List<Result> systems) {
  private static final int MOST_HELD_OUT = 50;

  /**
   * The share of phones that compensation brings nearer the natural one, and their mean distance in
   * dB before and after.
   *
   * @param lowered by the paper's Equation 1, the mean squared difference of all coefficients
   * @param loweredDb by the usual mel-cepstral distance, which leaves out c₀
   */
  public record Compensation(
      int phones, double lowered, double loweredDb, double beforeDb, double afterDb) {
    private static Compensation of(List<double[]> pairs) {
      ToDoubleFunction<ToDoubleFunction<double[]>> mean =
          value -> pairs.stream().mapToDouble(value).average().orElse(Double.NaN);
      return new Compensation(
          pairs.size(),
          mean.applyAsDouble(pair -> pair[3] < pair[2] ? 1 : 0),
          mean.applyAsDouble(pair -> pair[1] < pair[0] ? 1 : 0),
          mean.applyAsDouble(pair -> pair[0]),
          mean.applyAsDouble(pair -> pair[1]));
    }
  }

  /**
   * The share of held-out frames that the network gets right, and that always giving the commoner
   * answer would.
   */
  public record Accuracy(Attribute attribute, double network, double majority) {}

  /**
   * The mean join cost of the search, and the mean mel-cepstral distance of the phones from the
   * natural ones.
   */
  public record Result(Hybrid.Method method, double joinCost, double decibels) {}

  /** One held-out recording. */
  private record Trial(List<Phone> phones, List<NaturalPhone> natural, HmmVoice.Generated free) {}

  /** A tenth of the recordings, and at most 50, are held out. */
  public static HybridExperiment run(Corpus corpus, Progress progress) {
    List<Recording> rest = new ArrayList<>(corpus.recordings());
    Collections.shuffle(rest, new Random(1));
    List<Recording> drawn = List.copyOf(rest.subList(0, Math.min(MOST_HELD_OUT, rest.size() / 10)));
    HybridVoice voice =
        HybridVoice.on(
            corpus,
            corpus.recordings().stream().filter(recording -> !drawn.contains(recording)).toList(),
            progress);
    Set<Integer> known =
        voice.clusters.stream()
            .map(cluster -> cluster.members().get(0).first().phone().id())
            .collect(Collectors.toSet());
    List<Material> test =
        Material.of(corpus, drawn, progress).stream()
            .filter(one -> one.phones().stream().allMatch(phone -> known.contains(phone.id())))
            .toList();
    if (test.isEmpty()) {
      throw InputException.in(
          corpus.folder(), "no recording can be held out. Give a corpus of at least 10.");
    }
    List<Trial> trials =
        Parallel.map(
            test,
            "Measuring",
            progress,
            one ->
                new Trial(
                    one.phones(),
                    NaturalPhone.in(one, voice.hmms.align(one)),
                    voice.hmms.generate(one.phones(), voice.hmms.timing(one.phones(), n -> 0))));
    return new HybridExperiment(
        voice.summary(),
        test.size(),
        inside(voice, progress),
        Compensation.of(trials.stream().flatMap(trial -> heldOut(voice, trial)).toList()),
        accuracies(corpus.phoneSet(), voice.articulator, test),
        Stream.of(Hybrid.Method.values())
            .map(method -> result(voice, trials, method, progress))
            .toList());
  }

  private static Compensation inside(HybridVoice voice, Progress progress) {
    List<List<Map.Entry<NaturalPhone, Residual>>> recordings =
        List.copyOf(
            voice.clusters.stream()
                .flatMap(
                    cluster ->
                        cluster.members().stream()
                            .map(phone -> Map.entry(phone, cluster.residual())))
                .sorted(Comparator.comparingInt(entry -> entry.getKey().first().index()))
                .collect(
                    Collectors.groupingBy(
                        entry -> entry.getKey().first().recording(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    return Compensation.of(
        Parallel.map(
                recordings,
                "Measuring",
                progress,
                own -> {
                  List<NaturalPhone> phones = own.stream().map(Map.Entry::getKey).toList();
                  return distances(voice, phones, n -> own.get(n).getValue()).toList();
                })
            .stream()
            .flatMap(List::stream)
            .toList());
  }

  private static Stream<double[]> heldOut(HybridVoice voice, Trial trial) {
    Frames attributes = voice.articulator.of(trial.free().cepstra());
    return distances(
        voice,
        trial.natural(),
        n -> {
          Course predicted = trial.free().phones().get(n);
          return voice
              .clustersFor(
                  trial.phones().get(n), predicted.length(), predicted.in(attributes).stateMeans())
              .get(0)
              .residual();
        });
  }

  /**
   * For each spoken phone of a recording, generated on its own state edges: the distance before and
   * after compensation, then the squared error likewise.
   */
  private static Stream<double[]> distances(
      HybridVoice voice, List<NaturalPhone> phones, IntFunction<Residual> residuals) {
    Frames made =
        voice
            .hmms
            .generate(
                phones.stream().map(phone -> phone.first().phone()).toList(),
                phones.stream().map(phone -> phone.course().edges()).toList())
            .cepstra();
    return IntStream.range(0, phones.size())
        .filter(n -> !phones.get(n).first().phone().isPause())
        .mapToObj(
            n -> {
              Frames natural = phones.get(n).course().normalised();
              Frames generated = phones.get(n).course().in(made).normalised();
              Frames compensated = residuals.apply(n).compensate(generated);
              ToDoubleFunction<Frames> squares =
                  other ->
                      IntStream.range(0, natural.rows())
                          .mapToDouble(
                              row ->
                                  Math.pow(Vectors.distance(natural.row(row), other.row(row)), 2))
                          .sum();
              return new double[] {
                Course.decibels(natural, generated),
                Course.decibels(natural, compensated),
                squares.applyAsDouble(generated),
                squares.applyAsDouble(compensated)
              };
            });
  }

  private static List<Accuracy> accuracies(
      PhoneSet set, Articulator articulator, List<Material> test) {
    List<Attribute> attributes = articulator.attributes();
    Frames truth =
        Frames.concatenate(
            test.stream().map(one -> Articulator.truth(set, attributes, one)).toList(),
            attributes.size());
    Frames found =
        Frames.concatenate(
            test.stream().map(one -> articulator.of(one.cepstra())).toList(), attributes.size());
    return IntStream.range(0, attributes.size())
        .mapToObj(
            a -> {
              double present =
                  IntStream.range(0, truth.rows())
                      .mapToDouble(t -> truth.get(t, a))
                      .average()
                      .orElseThrow();
              return new Accuracy(
                  attributes.get(a),
                  IntStream.range(0, truth.rows())
                      .mapToDouble(t -> Math.abs(truth.get(t, a) - found.get(t, a)) < 0.5 ? 1 : 0)
                      .average()
                      .orElseThrow(),
                  Math.max(present, 1 - present));
            })
        .toList();
  }

  private static Result result(
      HybridVoice voice, List<Trial> trials, Hybrid.Method method, Progress progress) {
    DoubleSummaryStatistics joins = new DoubleSummaryStatistics();
    DoubleSummaryStatistics decibels = new DoubleSummaryStatistics();
    for (Trial trial : trials) {
      List<Course> said = trial.free().phones();
      if (method != Hybrid.Method.HMM) {
        HybridSearch search =
            HybridSearch.of(
                voice,
                trial.phones(),
                trial.free(),
                Hybrid.DEFAULT.withMethod(method),
                phone -> true,
                progress.part("Measuring", 1, 1));
        search.joinCosts().stream().skip(1).forEach(joins::accept);
        said = search.chosen().stream().map(entry -> entry.phone().course()).toList();
      }
      for (int n = 0; n < said.size(); n++) {
        if (!trial.phones().get(n).isPause()) {
          decibels.accept(
              Course.decibels(
                  said.get(n).normalised(), trial.natural().get(n).course().normalised()));
        }
      }
    }
    return new Result(
        method, joins.getCount() == 0 ? Double.NaN : joins.getAverage(), decibels.getAverage());
  }
}
