package org.splicebench.joins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.corpus.JoinRef;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.Weight;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesiser;

/**
 * Join weights and a PCA size learnt from verdicts.
 *
 * @param crossValidatedAuc the mean over folds, each scored with settings learnt without it
 * @param presentAuc the same mean for the settings that were given
 */
public record VerdictFit(CostSettings settings, double crossValidatedAuc, double presentAuc) {
  public static final int LEAST_EACH = 10;
  public static final int FOLDS = 5;

  private static final List<Integer> PCA_SIZES = List.of(32, 16, 8, 4, 2);
  private static final double LEAST_GAIN = 0.01;
  private static final double NEGLIGIBLE_SHARE = 0.05;

  /**
   * Fits the join weights; the target weights stay, and so does the judged joins' mean cost.
   *
   * @throws InputException if there are too few verdicts, saying how many are needed
   */
  public static VerdictFit of(
      JudgedJoins judged, Synthesiser voice, CostSettings present, Progress progress) {
    judged
        .shortfall(LEAST_EACH, "Fitting")
        .ifPresent(
            message -> {
              throw new InputException(message);
            });
    int[] folds = folds(judged);
    double fitted = 0;
    double before = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      progress.report("Fitting to verdicts", fold / (FOLDS + 1.0));
      int held = fold;
      JudgedJoins test = judged.where(i -> folds[i] == held);
      if (test.count(true) == 0 || test.count(false) == 0) {
        throw new InputException(
            "Fitting needs verdicts on more different joins: at least "
                + LEAST_EACH
                + " of each kind.");
      }
      fitted +=
          auc(
                  test,
                  voice,
                  learn(judged.where(i -> folds[i] != held), voice, present, progress),
                  progress)
              / FOLDS;
      before += auc(test, voice, present, progress) / FOLDS;
    }
    return new VerdictFit(learn(judged, voice, present, progress), fitted, before);
  }

  /**
   * Deals the joins out evenly by verdict. All verdicts on one join share a fold, so that none
   * leaks.
   */
  private static int[] folds(JudgedJoins judged) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, judged.joins().size()).boxed().toList());
    Collections.shuffle(order, new Random(2007));
    order.sort(Comparator.comparing(judged.audible()::get));
    Map<JoinRef, Integer> dealt = new HashMap<>();
    int[] folds = new int[order.size()];
    for (int i : order) {
      int next = dealt.size() % FOLDS;
      folds[i] = dealt.computeIfAbsent(judged.joins().get(i).ref(), join -> next);
    }
    return folds;
  }

  private static CostSettings learn(
      JudgedJoins judged, Synthesiser voice, CostSettings present, Progress progress) {
    JoinMeasures measures = new JoinMeasures(voice, present.spectral(), progress);
    Costs costs = measures.costs();
    List<double[]> rows = judged.joins().stream().map(measures::of).toList();
    List<CostInfo> infos = costs.joinInfos();
    // A sub-cost that never varies, such as Edge among mid-vowel joins, has not been tested: its
    // weight stays.
    IntPredicate tested = j -> rows.stream().anyMatch(row -> row[j] != rows.get(0)[j]);
    double[] weights = LogisticWeights.learn(rows, judged.audible(), costs.join().size());
    double largest =
        IntStream.range(0, weights.length)
            .filter(tested)
            .mapToDouble(j -> weights[j])
            .max()
            .orElse(0);
    Arrays.setAll(
        weights, j -> !tested.test(j) || weights[j] < NEGLIGIBLE_SHARE * largest ? 0 : weights[j]);
    double[] before =
        IntStream.range(0, weights.length)
            .mapToDouble(j -> tested.test(j) ? present.weight(infos.get(j)).effective() : 0)
            .toArray();
    double scale =
        Math.max(1, LogisticWeights.meanCost(rows, before, costs.join().size()))
            / Math.max(1e-9, LogisticWeights.meanCost(rows, weights, costs.join().size()));
    CostSettings best =
        present.withSpectral(present.spectral().withPca(false).withWhitening(false));
    for (int j = 0; j < weights.length; j++) {
      best =
          tested.test(j)
              ? best.with(
                  infos.get(j).name(),
                  Weight.of(Math.min(Weight.MOST, Math.round(100 * scale * weights[j]) / 100.0)))
              : best;
    }
    return withBestPca(judged, voice, best, progress);
  }

  /** Fewer components must earn their place by a clear gain. */
  private static CostSettings withBestPca(
      JudgedJoins judged, Synthesiser voice, CostSettings plain, Progress progress) {
    CostSettings best = plain;
    double most = auc(judged, voice, plain, progress) + LEAST_GAIN;
    CostModel model = voice.model(plain, progress);
    JoinSpace space = model.space();
    for (int size : PCA_SIZES.stream().filter(count -> count < space.size()).toList()) {
      double auc =
          judged
              .roc(
                  join ->
                      model.joinParts(join).total()
                          + (join.natural()
                              ? 0
                              : Vectors.norm(space.pca().rotate(space.vector(join), size))
                                  - space.distance(join)))
              .auc();
      if (auc > most) {
        most = auc;
        best = plain.withSpectral(plain.spectral().keeping(size));
      }
    }
    return best;
  }

  private static double auc(
      JudgedJoins judged, Synthesiser voice, CostSettings settings, Progress progress) {
    CostModel model = voice.model(settings, progress);
    return judged.roc(join -> model.joinParts(join).total()).auc();
  }
}
