package org.splicebench.plugins.joins;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.analysis.Side;
import org.splicebench.analysis.SpectralFeature;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.Breakdown;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.joins.CutSearch;
import org.splicebench.joins.JoinMeasures;
import org.splicebench.take.Synthesiser;

/**
 * A join as the costs see it. This needs the whole corpus measured, which an {@link Inspection}
 * does not.
 *
 * @param shown the take's blocks, and the static and derivative blocks of the feature on show
 * @param rotated the space whose components are shown: the take's own if it uses PCA, else {@code
 *     shown}
 * @param cutCosts the join's cost with one cut moved, for each move that is possible
 */
record Costing(
    Breakdown cost,
    List<JoinMeasures.Standing> standings,
    Set<SpectralBlock> enabled,
    JoinSpace shown,
    List<Double> vector,
    JoinSpace rotated,
    List<Double> components,
    Map<CutSearch.Move, Double> cutCosts) {
  private static final int DRAG_REACH = 12;

  static Costing of(
      Bench.Subject subject,
      Synthesiser voice,
      CostSettings settings,
      SpectralFeature feature,
      Progress progress) {
    UnitPair join = subject.units();
    List<JoinMeasures.Standing> standings =
        new JoinMeasures(voice, settings.spectral(), progress).standings(join);
    CostModel model = voice.model(settings, progress);
    Map<SpectralBlock, Double> weights = new HashMap<>(settings.blockWeights());
    Stream.of(SpectralBlock.Kind.STATIC, SpectralBlock.Kind.D1, SpectralBlock.Kind.D2)
        .forEach(kind -> weights.putIfAbsent(SpectralBlock.of(feature, kind), 1.0));
    JoinSpace shown = voice.basis().space(weights, settings.spectral().withPca(false), progress);
    JoinSpace rotated =
        settings.spectral().pca() && model.space().size() > 0 ? model.space() : shown;
    double[] components = rotated.pca().rotate(rotated.vector(join), rotated.size());
    double[] kept = rotated.settings().pca() ? rotated.transform(rotated.vector(join)) : components;
    System.arraycopy(kept, 0, components, 0, kept.length);
    return new Costing(
        model.joinParts(join),
        standings,
        settings.blockWeights().keySet(),
        shown,
        Arrays.stream(shown.vector(join)).boxed().toList(),
        rotated,
        Arrays.stream(components).boxed().toList(),
        cutCosts(subject, model));
  }

  private static Map<CutSearch.Move, Double> cutCosts(Bench.Subject subject, CostModel model) {
    CutSearch search = new CutSearch(subject.chosen(), model);
    return Stream.of(Side.values())
        .flatMap(
            side ->
                IntStream.rangeClosed(-DRAG_REACH, DRAG_REACH)
                    .mapToObj(step -> subject.move().with(side, subject.move().on(side) + step)))
        .distinct()
        .filter(search::allows)
        .collect(Collectors.toMap(move -> move, search::cost));
  }
}
