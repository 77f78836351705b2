package org.splicebench.joins;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Recording;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Weight;
import org.splicebench.io.Decimals;
import org.splicebench.take.Synthesiser;

/**
 * Weights tuned so that held-out recordings, said from the rest of the corpus, come out near the
 * real ones. Distances are mel-cepstral, in dB.
 *
 * @param searched before and after, on the recordings that the search used
 * @param checked the same on as many others, which it did not see
 */
public record RecordingTuning(
    CostSettings settings, Change searched, Change checked, int recordingsEach) {

  private static final int MOST_EACH = 16;
  private static final double SECONDS_EACH = 40;

  private static final double MOST_WEIGHT = 4;
  private static final double LEAST_GAIN_DB = 0.005;
  private static final List<Double> FACTORS = List.of(2.0, 1.4);

  /** A distance with the given weights and with the tuned ones. */
  public record Change(double beforeDb, double afterDb) {}

  /**
   * One set of weights that was tried: what was changed, its distance, and that of the weights kept
   * so far.
   */
  public record Trial(String change, CostSettings settings, double distanceDb, double bestDb) {}

  /**
   * Searches one weight at a time, in coarse steps and then in fine ones. {@code watcher} hears of
   * each trial, on the calling thread.
   *
   * @throws InputException if the corpus has too few recordings
   */
  public static RecordingTuning of(
      Synthesiser voice, CostSettings start, Consumer<Trial> watcher, Progress progress) {
    List<HeldOut> all =
        choose(voice.corpus()).stream().map(recording -> new HeldOut(voice, recording)).toList();
    List<HeldOut> searched =
        IntStream.range(0, all.size() / 2).mapToObj(i -> all.get(2 * i)).toList();
    List<HeldOut> checked =
        IntStream.range(0, all.size() / 2).mapToObj(i -> all.get(2 * i + 1)).toList();
    double first = distance(searched, voice, start, progress);
    watcher.accept(new Trial("start", start, first, first));
    CostSettings best = start;
    double least = first;
    List<CostInfo> costs = voice.catalogue().costs().infos();
    for (int step = 0; step < FACTORS.size() * costs.size(); step++) {
      CostInfo cost = costs.get(step % costs.size());
      for (double weight : steps(best.weight(cost).effective(), FACTORS.get(step / costs.size()))) {
        progress.report(
            "Tuning against recordings", step / (double) (FACTORS.size() * costs.size()));
        CostSettings tried = best.with(cost.name(), Weight.of(weight));
        double distance = distance(searched, voice, tried, progress);
        boolean better = distance < least - LEAST_GAIN_DB;
        least = better ? distance : least;
        watcher.accept(
            new Trial(cost.label() + " " + Decimals.format(weight, 2), tried, distance, least));
        if (better) {
          best = tried;
          break;
        }
      }
    }
    return new RecordingTuning(
        best,
        new Change(first, least),
        new Change(
            distance(checked, voice, start, progress), distance(checked, voice, best, progress)),
        searched.size());
  }

  /** A larger and a smaller weight; for one that is off, a trial at a small weight. */
  private static double[] steps(double weight, double factor) {
    DoubleStream steps =
        weight == 0
            ? DoubleStream.of(factor / 4)
            : DoubleStream.of(
                Math.min(MOST_WEIGHT, weight * factor),
                weight / factor < 0.2 ? 0 : weight / factor);
    return steps
        .map(value -> Math.round(100 * value) / 100.0)
        .filter(value -> value != weight)
        .toArray();
  }

  /** An even number of recordings. */
  private static List<Recording> choose(Corpus corpus) {
    List<Recording> usable = HeldOut.usable(corpus);
    double meanSeconds =
        usable.stream()
            .limit(2 * MOST_EACH)
            .mapToDouble(Recording::seconds)
            .average()
            .orElseThrow();
    int each =
        Math.min(
            usable.size() / 2,
            Math.max(
                HeldOut.LEAST_RECORDINGS / 2,
                Math.min(MOST_EACH, (int) (SECONDS_EACH / meanSeconds))));
    return usable.subList(0, 2 * each);
  }

  private static double distance(
      List<HeldOut> recordings, Synthesiser voice, CostSettings settings, Progress progress) {
    CostModel model = voice.model(settings, progress);
    return Parallel.map(
            recordings, "", Progress.NONE, recording -> recording.distance(model, settings))
        .stream()
        .mapToDouble(distance -> distance)
        .average()
        .orElseThrow();
  }
}
