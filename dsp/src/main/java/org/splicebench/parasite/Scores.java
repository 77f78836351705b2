package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.splicebench.label.ParasiteMark;
import org.splicebench.stats.BoundaryErrors;
import org.splicebench.stats.Confusion;

/**
 * One kind's results, as in the paper's Tables I to IV.
 *
 * @param edgeErrors ours less the mark's, in seconds, at each edge of a present parasite that does
 *     not lie in a pause, with the parasite forced
 */
public record Scores(String kind, Confusion hmm, Confusion bvm, List<Double> edgeErrors) {
  /** The figures of one kind and detector. */
  public record Row(
      String kind,
      Detector detector,
      int positives,
      int negatives,
      double truePositiveRate,
      double falsePositiveRate,
      double accuracy,
      double chance,
      double kappa,
      Optional<BoundaryErrors> edges) {}

  private static final Optional<BoundaryErrors> PRG_END =
      Optional.of(new BoundaryErrors(0, Double.NaN, 0.0075, 0.01056, 0.8333, 0.9048));
  private static final Optional<BoundaryErrors> POG_START =
      Optional.of(new BoundaryErrors(0, Double.NaN, 0.00833, 0.01116, 0.6538, 0.9231));

  /** What Matoušek et al. report, from their Czech recordings. */
  public static final List<Row> PAPER =
      List.of(
          new Row("PRG", Detector.HMM, 50, 56, 0.92, 0.11, 0.91, 0.50, 0.81, PRG_END),
          new Row("PRG", Detector.BVM, 50, 59, 0.92, 0.02, 0.95, 0.51, 0.91, Optional.empty()),
          new Row("POG", Detector.HMM, 26, 106, 0.77, 0.02, 0.94, 0.70, 0.70, POG_START),
          new Row("POG", Detector.BVM, 26, 132, 0.96, 0, 0.99, 0.73, 0.98, Optional.empty()),
          new Row("SCHWA", Detector.HMM, 17, 36, 0.29, 0.11, 0.70, 0.62, 0.21, Optional.empty()));

  static Scores none(Kind kind) {
    return new Scores(kind.name(), Confusion.NONE, Confusion.NONE, List.of());
  }

  public Confusion of(Detector detector) {
    return detector == Detector.HMM ? hmm : bvm;
  }

  public BoundaryErrors edges() {
    return BoundaryErrors.of(edgeErrors.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The rows of a table: ours for each detector. */
  public List<Row> rows() {
    return Stream.of(Detector.values())
        .map(
            detector -> {
              Confusion own = of(detector);
              return new Row(
                  kind,
                  detector,
                  own.positives(),
                  own.negatives(),
                  own.truePositiveRate(),
                  own.falsePositiveRate(),
                  own.accuracy(),
                  own.chance(),
                  own.kappa(),
                  Optional.of(edges())
                      .filter(edges -> detector == Detector.HMM && edges.count() > 0));
            })
        .toList();
  }

  Scores plus(
      Speech speech,
      int boundary,
      Optional<ParasiteMark> truth,
      Optional<Forced> forced,
      Predicate<Detector> detected) {
    List<Double> errors = new ArrayList<>(edgeErrors);
    truth.ifPresent(
        mark ->
            forced.ifPresent(
                found -> {
                  if (!speech.segment(boundary - 1).isPause()) {
                    errors.add(found.startSeconds() - mark.startSeconds());
                  }
                  if (!speech.segment(boundary).isPause()) {
                    errors.add(found.endSeconds() - mark.endSeconds());
                  }
                }));
    return new Scores(
        kind,
        hmm.plus(truth.isPresent(), detected.test(Detector.HMM)),
        bvm.plus(truth.isPresent(), detected.test(Detector.BVM)),
        errors);
  }
}
