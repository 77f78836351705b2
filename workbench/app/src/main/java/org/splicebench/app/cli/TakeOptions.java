package org.splicebench.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.FitOptions;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Inventory;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.io.Decimals;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Crossfade;
import org.splicebench.render.Smoother;
import org.splicebench.select.Choices;
import org.splicebench.select.Parasites;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make up a take's recipe. */
final class TakeOptions {
  @Option(
      names = "--cost",
      paramLabel = "NAME=WEIGHT",
      description =
          "Sets a weight; 0 turns the cost off. Join costs: f0, power, edge, articulatory, and mfcc and lsf, each also with -delta, -d1 or -d2. Target costs: context, class, stress, position, duration, target-f0, outlier.")
  private Map<String, String> weights = new LinkedHashMap<>();

  @Option(
      names = "--candidates",
      paramLabel = "N",
      description = "Units searched for each half-phone. Default: 100.")
  private int candidates = CostSettings.NONE.candidates();

  @Option(
      names = "--pca",
      paramLabel = "N|all",
      description = "Keeps this many principal components of the join vector.")
  private @Nullable String pca;

  @Option(
      names = "--whiten",
      description = "Gives the kept components equal variance. Alone, it implies --pca all.")
  private boolean whiten;

  @Option(
      names = "--mahalanobis",
      description = "Measures each spectral cost by Mahalanobis, not Euclidean, distance.")
  private boolean mahalanobis;

  @Option(
      names = "--fit-order",
      paramLabel = "N",
      description = "The order of the trajectories' polynomials. Default: 4.")
  private int order = FitOptions.PAPER.order();

  @Option(
      names = "--fit-periods",
      paramLabel = "N",
      description = "The pitch periods that each is fitted to. Default: 9.")
  private int periods = FitOptions.PAPER.periods();

  @Option(
      names = "--fit-window",
      paramLabel = "MS",
      description = "The window of each point. Default: 50.")
  private int windowMillis = FitOptions.PAPER.windowMillis();

  @Option(
      names = "--one-sided",
      description = "Fits only the periods on the unit's side of the cut.")
  private boolean oneSided;

  @Option(
      names = "--smoothing",
      paramLabel = "METHOD",
      description = "none, crossfade, linear or fusion. Default: crossfade.")
  private String smoothing = Crossfade.NAME;

  @Option(
      names = "--one-per-diphone",
      description = "Concatenates one instance of each diphone; half-phones fill a missing one.")
  private boolean onePerDiphone;

  @Option(
      names = "--hold-out",
      description = "With --like, uses no unit of the target's own recording.")
  private boolean holdOut;

  @Option(
      names = "--parasites",
      paramLabel = "keep|cut|penalise",
      description =
          "What is done about sounds marked on the voice's tier \"parasites\". Default: keep.")
  private Parasites parasites = Parasites.KEEP;

  @Option(
      names = "--hybrid",
      paramLabel = "hmm|plain|compensated",
      description =
          "One of the three systems of Huang et al. (2013). The first use trains on the voice.")
  private Hybrid.@Nullable Method hybrid;

  @Option(
      names = "--waveform",
      description = "With --hybrid, joins the phones' own samples, in place of the MLSA filter.")
  private boolean waveform;

  @Mixin private RepairOptions repairs = new RepairOptions();

  /**
   * A take with these settings and no prompt yet.
   *
   * @throws IllegalArgumentException with a message for the user, if an option is wrong
   */
  Take recipe(Catalogue catalogue) {
    CostSettings costs =
        catalogue
            .costs()
            .defaults()
            .withCandidates(candidates)
            .withSpectral(spectral())
            .withInventory(new Inventory(onePerDiphone, holdOut));
    List<String> names = catalogue.costs().infos().stream().map(CostInfo::name).toList();
    for (Map.Entry<String, String> weight : weights.entrySet()) {
      if (!names.contains(weight.getKey())) {
        throw new IllegalArgumentException(
            "There is no cost \""
                + weight.getKey()
                + "\". Choose among: "
                + String.join(", ", names));
      }
      costs =
          costs.with(
              weight.getKey(),
              Weight.of(
                  Decimals.parse(weight.getValue())
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  "The weight \""
                                      + weight.getValue()
                                      + "\" is not a number such as 0.5"))));
    }
    if (catalogue.smoother(smoothing).isEmpty()) {
      throw new IllegalArgumentException(
          "There is no smoothing \""
              + smoothing
              + "\". Choose among: "
              + catalogue.smoothers().stream()
                  .map(Smoother::name)
                  .collect(Collectors.joining(", ")));
    }
    return Take.of("take", Prompt.text(""))
        .withCosts(costs)
        .withSmoothing(smoothing)
        .withKind(
            hybrid == null
                ? TakeKind.SELECTION
                : Hybrid.DEFAULT.withMethod(hybrid).withWaveform(waveform).kind())
        .withChoices(Choices.NONE.withParasites(parasites))
        .withRepairs(repairs.repairs());
  }

  private SpectralSettings spectral() {
    SpectralSettings settings =
        SpectralSettings.DEFAULT
            .withMahalanobis(mahalanobis)
            .withWhitening(whiten)
            .withFit(new FitOptions(order, periods, windowMillis, oneSided));
    if (pca == null) {
      return whiten ? settings.keeping(SpectralSettings.ALL) : settings;
    }
    if (!pca.matches("all|[1-9]\\d{0,5}")) {
      throw new IllegalArgumentException(
          "--pca takes a number from 1, or \"all\", not \"" + pca + "\"");
    }
    return settings.keeping(pca.equals("all") ? SpectralSettings.ALL : Integer.parseInt(pca));
  }
}
