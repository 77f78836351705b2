package org.splicebench.joins;

import static org.splicebench.cost.SpectralBlock.Kind.D1;
import static org.splicebench.cost.SpectralBlock.Kind.D2;
import static org.splicebench.cost.SpectralBlock.Kind.DELTA;
import static org.splicebench.cost.SpectralBlock.Kind.STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.SpectralFeature;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.stats.Roc;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesiser;

/**
 * How well each measure of Kirkpatrick et al.'s Tables 1 and 2, and a take's own join cost,
 * predicts verdicts.
 */
public final class AucTable {
  /** With fewer verdicts of a kind, a bootstrap interval means nothing. */
  public static final int LEAST_EACH = 5;

  /**
   * The paper picks the number of components by the AUC that it reports; this rule does not see the
   * verdicts.
   */
  private static final double VARIANCE_KEPT = 0.9;

  /**
   * {@code paper} is the AUC that the paper reports on its own listeners; NaN where it has none.
   */
  public record Row(String measure, Roc roc, Roc.Range interval, double paper) {}

  private record Measure(
      List<SpectralBlock.Kind> kinds, boolean pca, double paperMfcc, double paperLsf) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(List.of(STATIC), false, 0.77458, 0.74238),
              new Measure(List.of(DELTA), false, 0.52688, 0.50997),
          new Measure(List.of(D1), false, 0.70860, 0.70801),
              new Measure(List.of(D2), false, 0.65568, 0.67225),
          new Measure(List.of(STATIC, D1), false, 0.77540, 0.74046),
              new Measure(List.of(STATIC, D1), true, 0.77540, 0.74152),
          new Measure(List.of(STATIC, D2), false, 0.77399, 0.73964),
              new Measure(List.of(STATIC, D2), true, 0.77410, 0.73964),
          new Measure(List.of(STATIC, D1, D2), false, 0.77409, 0.73858),
              new Measure(List.of(STATIC, D1, D2), true, 0.77516, 0.73858));

  private AucTable() {}

  /**
   * The take's join cost, then the paper's measures for MFCC and for LSF, with the take's fit and
   * metric.
   *
   * @throws InputException if there are too few verdicts, saying how many are needed
   */
  public static List<Row> of(
      JudgedJoins judged, Synthesiser voice, CostSettings settings, Progress progress) {
    shortfall(judged)
        .ifPresent(
            message -> {
              throw new InputException(message);
            });
    CostModel model = voice.model(settings, progress);
    List<Row> rows =
        new ArrayList<>(
            List.of(
                row(
                    "This take's join cost",
                    judged.roc(join -> model.joinParts(join).total()),
                    Double.NaN)));
    SpectralSettings plain = settings.spectral().withPca(false).withWhitening(false);
    for (SpectralFeature feature : SpectralFeature.values()) {
      for (Measure measure : MEASURES) {
        progress.report("Scoring the measures", rows.size() / (2.0 * MEASURES.size() + 1));
        JoinSpace space =
            voice
                .basis()
                .space(
                    measure.kinds().stream().map(kind -> SpectralBlock.of(feature, kind)).toList(),
                    plain,
                    progress);
        String symbols =
            measure.kinds().stream()
                .map(SpectralBlock.Kind::symbol)
                .collect(Collectors.joining(", "));
        int kept = measure.pca() ? space.pca().countFor(VARIANCE_KEPT) : 0;
        rows.add(
            row(
                feature
                    + " "
                    + (measure.kinds().size() > 1 ? "[" + symbols + "]" : symbols)
                    + (measure.pca() ? ", PCA " + kept : ""),
                judged.roc(
                    join ->
                        measure.pca()
                            ? Vectors.norm(space.pca().rotate(space.vector(join), kept))
                            : space.distance(join)),
                feature == SpectralFeature.MFCC ? measure.paperMfcc() : measure.paperLsf()));
      }
    }
    return rows;
  }

  /** How many verdicts are lacking, if any are. */
  public static Optional<String> shortfall(JudgedJoins judged) {
    return judged.shortfall(LEAST_EACH, "The table");
  }

  private static Row row(String measure, Roc roc, double paper) {
    return new Row(measure, roc, roc.interval(), paper);
  }
}
