package org.splicebench.joins;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Recording;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.stats.Estimate;
import org.splicebench.stats.Significance;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/**
 * The costs of several takes, each used to say the same held-out recordings, and paired with the
 * first take's.
 */
public record TakeTest(List<Recording> recordings, List<Row> rows) {
  public static final int MOST_RECORDINGS = 100;

  /**
   * A take's mean mel-cepstral distance from the real recordings, and on each how far it exceeds
   * the first take's.
   */
  public record Row(String take, double meanDb, List<Double> differencesDb) {
    public Estimate difference() {
      return Estimate.ofMean(differences());
    }

    /** By Wilcoxon's test; NaN if nothing differs. */
    public double p() {
      return Significance.wilcoxon(differences());
    }

    private double[] differences() {
      return differencesDb.stream().mapToDouble(value -> value).toArray();
    }
  }

  /**
   * Tests the first take, and each later one whose costs are new.
   *
   * @throws InputException if all have the same costs, or the corpus has too few recordings
   */
  public static TakeTest of(Synthesiser voice, List<Take> takes, Progress progress) {
    Set<CostSettings> seen = new HashSet<>();
    List<Take> unlike = takes.stream().filter(take -> seen.add(take.costs())).toList();
    if (unlike.size() < 2) {
      throw new InputException("This needs two takes whose costs differ.");
    }
    List<Recording> recordings =
        HeldOut.usable(voice.corpus()).stream().limit(MOST_RECORDINGS).toList();
    List<CostModel> models =
        unlike.stream().map(take -> voice.model(take.costs(), progress)).toList();
    List<double[]> distances =
        Parallel.map(
            recordings,
            "Testing the takes",
            progress,
            recording -> {
              HeldOut held = new HeldOut(voice, recording);
              return IntStream.range(0, unlike.size())
                  .mapToDouble(t -> held.distance(models.get(t), unlike.get(t).costs()))
                  .toArray();
            });
    return new TakeTest(
        recordings,
        IntStream.range(0, unlike.size())
            .mapToObj(
                t ->
                    new Row(
                        unlike.get(t).name(),
                        distances.stream().mapToDouble(all -> all[t]).average().orElseThrow(),
                        distances.stream().map(all -> all[t] - all[0]).toList()))
            .toList());
  }
}
