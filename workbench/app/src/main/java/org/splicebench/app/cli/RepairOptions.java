package org.splicebench.app.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splicebench.repair.FusionSettings;
import org.splicebench.repair.Repairs;
import org.splicebench.vocoder.Resynthesis;
import picocli.CommandLine.Option;

/** The options for what is done to the units once they are chosen. */
final class RepairOptions {
  @Option(
      names = "--impose",
      description = "Gives the units the target's F0 and time axis, pauses included.")
  private boolean impose;

  @Option(
      names = "--smooth-f0",
      description = "Spreads jumps in F0 over the periods around each join.")
  private boolean smoothF0;

  @Option(
      names = "--paper-fusion",
      description = "Starts from the settings of Wouters and Macon (2000), not from ours.")
  private boolean paper;

  @Option(names = "--d1", paramLabel = "X", description = "How firmly fusion imposes slopes.")
  private @Nullable Double d1;

  @Option(
      names = "--d2",
      paramLabel = "X",
      description = "How firmly fusion keeps the gaps between LSFs.")
  private @Nullable Double d2;

  @Option(
      names = "--fusion-units",
      paramLabel = "N",
      description = "How many fusion units are averaged.")
  private @Nullable Integer units;

  @Option(
      names = "--fusion-level",
      paramLabel = "X",
      description = "From 0, for the fusion units' slopes only, to 1, for their values too.")
  private @Nullable Double level;

  @Option(
      names = "--region",
      paramLabel = "MS",
      description = "How far linear smoothing or fusion reaches on each side, within the phone.")
  private @Nullable Integer regionMillis;

  @Option(
      names = "--residual-lpc",
      description = "Resynthesises by residual-excited LPC, not with sinusoids.")
  private boolean residual;

  Repairs repairs() {
    FusionSettings base = paper ? FusionSettings.PAPER : FusionSettings.DEFAULT;
    return Repairs.NONE
        .withProsody(impose, smoothF0)
        .withFusion(
            new FusionSettings(
                Objects.requireNonNullElse(d1, base.d1()),
                Objects.requireNonNullElse(d2, base.d2()),
                Objects.requireNonNullElse(units, base.units()),
                Objects.requireNonNullElse(level, base.level()),
                Objects.requireNonNullElse(regionMillis, base.fusionMillis()),
                Objects.requireNonNullElse(regionMillis, base.linearMillis()),
                residual ? Resynthesis.Method.RESIDUAL_LPC : base.method()));
  }
}
