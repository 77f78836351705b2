package org.splicebench.app.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.function.Predicate;
import org.splicebench.analysis.FitOptions;
import org.splicebench.api.json.Field;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Inventory;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;

/** A take's cost settings as they stand in a session file. */
final class CostsJson {
  private CostsJson() {}

  static void write(ObjectNode take, CostSettings settings) {
    ObjectNode costs = take.putObject("costs");
    settings
        .weights()
        .forEach(
            (name, weight) ->
                costs.putObject(name).put("weight", weight.value()).put("on", weight.on()));
    take.put("candidates", settings.candidates())
        .put("onePerDiphone", settings.inventory().onePerDiphone())
        .put("holdOut", settings.inventory().withoutOwn());
    SpectralSettings spectral = settings.spectral();
    FitOptions fit = spectral.fit();
    take.putObject("spectral")
        .put("mahalanobis", spectral.mahalanobis())
        .put("pca", spectral.pca())
        .put("components", spectral.components())
        .put("whiten", spectral.whiten())
        .put("order", fit.order())
        .put("periods", fit.periods())
        .put("windowMs", fit.windowMillis())
        .put("oneSided", fit.oneSided());
  }

  static CostSettings read(Field take) {
    Map<String, Weight> weights =
        take.get("costs")
            .members(
                cost ->
                    cost.checked(
                        () ->
                            new Weight(
                                cost.get("weight").number(),
                                cost.get("on").orElse(true, Field::flag))));
    Field candidates = take.get("candidates");
    SpectralSettings spectral = spectral(take.get("spectral"));
    return candidates.checked(
        () ->
            new CostSettings(
                weights,
                candidates.orElse(CostSettings.NONE.candidates(), Field::integer),
                spectral,
                new Inventory(
                    take.get("onePerDiphone").orElse(false, Field::flag),
                    take.get("holdOut").orElse(false, Field::flag))));
  }

  private static SpectralSettings spectral(Field field) {
    FitOptions paper = FitOptions.PAPER;
    Predicate<String> flag = name -> field.get(name).orElse(false, Field::flag);
    return field.checked(
        () ->
            new SpectralSettings(
                flag.test("mahalanobis"),
                flag.test("pca"),
                field
                    .get("components")
                    .orElse(SpectralSettings.DEFAULT.components(), Field::integer),
                flag.test("whiten"),
                new FitOptions(
                    field.get("order").orElse(paper.order(), Field::integer),
                    field.get("periods").orElse(paper.periods(), Field::integer),
                    field.get("windowMs").orElse(paper.windowMillis(), Field::integer),
                    flag.test("oneSided"))));
  }
}
