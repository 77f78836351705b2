package org.splicebench.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Logistic;

/**
 * A ball vector machine whose γ and C were chosen by cross-validation.
 *
 * @param heldOut each case's score from the machine that did not see its fold
 */
public record GridSearch(BallVectorMachine machine, double c, List<Double> heldOut) {
  /** As multiples of one over the mean squared distance between examples. */
  private static final List<Double> GAMMAS = List.of(0.5, 1.0, 2.0, 4.0);

  private static final List<Double> CS = List.of(1.0, 10.0, 100.0);

  /** One thing to classify: the rows that it teaches with, and those by which it is judged. */
  public record Case(Frames taught, Frames judged, boolean positive, int fold) {}

  private record Trial(double gamma, double c, List<Double> scores, double loss) {}

  /** The setting with the least log loss on the held-out cases wins. */
  public static GridSearch over(List<Case> cases, Progress progress) {
    int width = cases.get(0).taught().width();
    Frames taught = Frames.concatenate(cases.stream().map(Case::taught).toList(), width);
    List<Case> owners =
        cases.stream()
            .flatMap(one -> Collections.nCopies(one.taught().rows(), one).stream())
            .toList();
    boolean[] positive = truth(owners);
    float[][] among = BallVectorMachine.squaredDistances(taught, taught);
    List<float[][]> across =
        Parallel.map(
            cases,
            "",
            progress.part("Grid search", 0, 0.1),
            one -> BallVectorMachine.squaredDistances(one.judged(), taught));
    double usual =
        Math.max(
            1e-9,
            Stream.of(among)
                .mapToDouble(
                    row ->
                        IntStream.range(0, row.length)
                            .mapToDouble(j -> row[j])
                            .average()
                            .orElseThrow())
                .average()
                .orElseThrow());
    List<Integer> folds = cases.stream().map(Case::fold).distinct().toList();
    List<Trial> trials = new ArrayList<>();
    for (double multiple : GAMMAS) {
      double gamma = multiple / usual;
      float[][] kernel = BallVectorMachine.kernel(among, gamma);
      List<float[][]> judged =
          across.stream().map(rows -> BallVectorMachine.kernel(rows, gamma)).toList();
      for (double c : CS) {
        double step = 0.9 / (GAMMAS.size() * CS.size());
        List<double[]> weights =
            Parallel.map(
                folds,
                "",
                progress.part(
                    "Grid search", 0.1 + step * trials.size(), 0.1 + step * (trials.size() + 1)),
                fold ->
                    BallVectorMachine.solve(
                        kernel,
                        positive,
                        IntStream.range(0, positive.length)
                            .filter(i -> folds.size() == 1 || owners.get(i).fold() != fold)
                            .toArray(),
                        c));
        double[] scores =
            IntStream.range(0, cases.size())
                .mapToDouble(
                    i ->
                        Stream.of(judged.get(i))
                            .mapToDouble(
                                row ->
                                    BallVectorMachine.decide(
                                        row, weights.get(folds.indexOf(cases.get(i).fold()))))
                            .average()
                            .orElse(0))
                .toArray();
        trials.add(
            new Trial(
                gamma, c, Arrays.stream(scores).boxed().toList(), loss(scores, truth(cases))));
      }
    }
    Trial best = Collections.min(trials, Comparator.comparingDouble(Trial::loss));
    return new GridSearch(
        BallVectorMachine.train(taught, positive, best.gamma(), best.c()), best.c(), best.scores());
  }

  private static double loss(double[] scores, boolean[] positive) {
    Logistic fit = Logistic.fit(scores, positive);
    return IntStream.range(0, scores.length)
        .mapToDouble(
            i ->
                -Math.log(
                    1e-9
                        + (positive[i]
                            ? fit.probability(scores[i])
                            : 1 - fit.probability(scores[i]))))
        .sum();
  }

  private static boolean[] truth(List<Case> cases) {
    boolean[] positive = new boolean[cases.size()];
    IntStream.range(0, positive.length).forEach(i -> positive[i] = cases.get(i).positive());
    return positive;
  }
}
