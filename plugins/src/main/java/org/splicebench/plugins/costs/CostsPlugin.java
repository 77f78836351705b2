package org.splicebench.plugins.costs;

import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Fold;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.ValueSlider;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;

/** Adds the controls for join and target costs. */
public final class CostsPlugin implements Plugin {
  @Override
  public String id() {
    return "costs";
  }

  @Override
  public void install(Workbench workbench, Views views) {
    Costs costs = workbench.catalogue().costs();
    WeightsPanel join = new WeightsPanel(workbench, costs.joinInfos(), true);
    join.add(new SpectralPanel(workbench), "span, growx, wmin 0");
    views.addPanel(Views.Dock.RIGHT, "Join costs", join);
    WeightsPanel target = new WeightsPanel(workbench, costs.targetInfos(), false);
    target.add(new Fold("Shortlist", search(workbench), false), "span, growx");
    views.addPanel(Views.Dock.RIGHT, "Target costs", target);
    views.addAction(
        "Take",
        Actions.of(
            "Reset Costs",
            "",
            () -> workbench.editTake("Reset Costs", take -> take.withCosts(costs.defaults()))));
  }

  private static JPanel search(Workbench workbench) {
    ValueSlider width =
        new ValueSlider(
            "candidates",
            new ValueSlider.Range(1, 300, 1, CostSettings.MOST_CANDIDATES, 0),
            (count, settled) ->
                workbench.adjustTake(
                    "Search Width",
                    settled,
                    take -> take.withCosts(take.costs().withCandidates((int) count))));
    workbench.session().watch(session -> width.setValue(session.take().costs().candidates()));
    JLabel label = new JLabel("Candidates");
    label.setToolTipText(
        Text.tooltip(
            "How many units, the best by target cost, are searched for each half-phone. Their natural continuations are always added."));
    JPanel panel = new JPanel(new MigLayout("insets 0 4 0 0", "[][grow, fill]"));
    panel.add(label);
    panel.add(width);
    return panel;
  }
}
