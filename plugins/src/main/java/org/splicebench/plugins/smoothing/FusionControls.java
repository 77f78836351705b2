package org.splicebench.plugins.smoothing;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.ValueSlider;
import org.splicebench.io.FileNames;
import org.splicebench.repair.FusionSettings;
import org.splicebench.vocoder.Resynthesis;

/**
 * The parameters of fusion and of linear smoothing. Each is heard as soon as its slider is let go.
 */
final class FusionControls extends JPanel {
  private final Workbench workbench;

  FusionControls(Workbench workbench, Views views) {
    super(new MigLayout("insets 4 8 4 6, gap 4 2, wrap 2", "[][grow, fill]"));
    this.workbench = workbench;
    slider(
        "D1",
        "How firmly the slopes are imposed. The paper's is 20.",
        new ValueSlider.Range(0, 200, 1, 10_000, 0),
        FusionSettings::d1,
        (settings, value) -> settings.withWeights(value, settings.d2()));
    slider(
        "D2",
        "How firmly the gaps between neighbouring LSFs, and so the bandwidths, are kept: D2 = this / gap², in radians.",
        new ValueSlider.Range(0, 0.05, 0.001, 10, 3),
        FusionSettings::d2,
        (settings, value) -> settings.withWeights(settings.d1(), value));
    slider(
        "Units",
        "How many fusion units are averaged. The paper uses one.",
        new ValueSlider.Range(1, FusionSettings.MOST_UNITS, 1, FusionSettings.MOST_UNITS, 0),
        FusionSettings::units,
        (settings, value) -> settings.withUnits(value.intValue()));
    slider(
        "Level",
        "At 0, as in the paper, only the fusion units' slopes are taken. Towards 1, the trajectories are drawn to their values too.",
        new ValueSlider.Range(0, 1, 0.05, 1, 2),
        FusionSettings::level,
        FusionSettings::withLevel);
    ValueSlider.Range millis = new ValueSlider.Range(10, 300, 5, 1000, 0);
    slider(
        "Fusion (ms)",
        "The region of fusion on each side of the join. It ends at the phone's edge in any case.",
        millis,
        FusionSettings::fusionMillis,
        (settings, value) -> settings.withRegions(value.intValue(), settings.linearMillis()));
    slider(
        "Linear (ms)",
        "The region of linear smoothing on each side of the join. The paper's is 100.",
        millis,
        FusionSettings::linearMillis,
        (settings, value) -> settings.withRegions(settings.fusionMillis(), value.intValue()));
    JCheckBox residual = new JCheckBox("Residual-excited LPC");
    residual.setName("residual");
    residual.setToolTipText(
        Text.tooltip(
            "Resynthesises by inverse filtering, in place of sinusoids. Errors of the old envelope then colour the new formants."));
    residual.addActionListener(
        event ->
            change(
                "Resynthesis",
                true,
                settings ->
                    settings.withMethod(
                        residual.isSelected()
                            ? Resynthesis.Method.RESIDUAL_LPC
                            : Resynthesis.Method.SINUSOIDAL)));
    add(residual, "span");
    add(Text.muted("Preset"));
    add(
        Actions.button(
            Actions.of(
                "Paper's Settings",
                "",
                () -> change("Paper's Settings", true, settings -> FusionSettings.PAPER)),
            "paper preset",
            "Paper's",
            "The settings of Wouters and Macon (2000)"),
        "split 2");
    add(
        Actions.button(
            Actions.of(
                "Default Settings",
                "",
                () -> change("Default Settings", true, settings -> FusionSettings.DEFAULT)),
            "default preset",
            "Default",
            "The settings that Splicebench starts with"));
    JButton corpus =
        Text.literal(
            Actions.button(
                Actions.of("Fusion Corpus", "", () -> chooseCorpus(views)),
                "fusion corpus",
                "",
                "Take fusion units from a second corpus of the same speaker and phone set, or from the voice again"));
    add(Text.muted("Units from"));
    add(corpus, "wmin 0");
    workbench
        .session()
        .watch(
            session -> {
              residual.setSelected(
                  session.take().repairs().fusion().method() == Resynthesis.Method.RESIDUAL_LPC);
              corpus.setText(
                  session
                      .fusionCorpus()
                      .map(folder -> "Stop using " + FileNames.name(folder))
                      .orElse("Other folder…"));
            });
  }

  private void chooseCorpus(Views views) {
    if (workbench.session().get().fusionCorpus().isPresent()) {
      workbench.edit("Fusion Corpus", session -> session.withFusionCorpus(Optional.empty()));
    } else {
      views
          .chooseFolder("Choose a Corpus of Fusion Units")
          .ifPresent(
              folder ->
                  workbench.edit(
                      "Fusion Corpus", session -> session.withFusionCorpus(Optional.of(folder))));
    }
  }

  private void slider(
      String label,
      String tip,
      ValueSlider.Range range,
      ToDoubleFunction<FusionSettings> value,
      BiFunction<FusionSettings, Double, FusionSettings> with) {
    ValueSlider slider =
        new ValueSlider(
            label,
            range,
            (moved, settled) -> change(label, settled, settings -> with.apply(settings, moved)));
    workbench
        .session()
        .watch(session -> slider.setValue(value.applyAsDouble(session.take().repairs().fusion())));
    JLabel name = new JLabel(label);
    name.setToolTipText(Text.tooltip(tip));
    add(name);
    add(slider);
  }

  private void change(String name, boolean settled, UnaryOperator<FusionSettings> change) {
    workbench.adjustTake(
        name,
        settled,
        take -> take.withRepairs(take.repairs().withFusion(change.apply(take.repairs().fusion()))));
    if (settled) {
      workbench.playSelection();
    }
  }
}
