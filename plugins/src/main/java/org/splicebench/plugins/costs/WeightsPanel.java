package org.splicebench.plugins.costs;

import java.awt.Graphics;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.ValueSlider;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.Weight;
import org.splicebench.take.Take;

/** A switch and a slider for each of some sub-costs. Each reselects as it moves. */
final class WeightsPanel extends JPanel {
  private static final ValueSlider.Range WEIGHTS =
      new ValueSlider.Range(0, 4, 0.05, Weight.MOST, 2);

  private final Workbench workbench;

  /** With {@code swatches}, each row shows the colour that its sub-cost has on the timeline. */
  WeightsPanel(Workbench workbench, List<CostInfo> costs, boolean swatches) {
    super(new MigLayout("insets 0, gap 3 1, wrap 3", "[4!][108!][grow, fill]"));
    this.workbench = workbench;
    costs.forEach(cost -> addRow(cost, swatches));
  }

  private void addRow(CostInfo cost, boolean coloured) {
    JCheckBox on = Text.literal(new JCheckBox());
    on.setText(cost.label());
    on.setName("cost " + cost.name());
    on.setToolTipText(
        Text.tooltip(
            cost.description() + "\nOn the command line: --cost " + cost.name() + "=WEIGHT"));
    on.addActionListener(
        event ->
            workbench.editTake(
                (on.isSelected() ? "Enable " : "Disable ") + cost.label(),
                take -> {
                  double value = take.costs().weight(cost).value();
                  return with(take, cost, new Weight(value > 0 ? value : 1, on.isSelected()));
                }));
    ValueSlider slider =
        new ValueSlider(
            "weight " + cost.name(),
            WEIGHTS,
            (value, settled) ->
                workbench.adjustTake(
                    cost.label() + " Weight",
                    settled,
                    take -> with(take, cost, new Weight(value, true))));
    workbench
        .session()
        .watch(
            session -> {
              Weight weight = session.take().costs().weight(cost);
              on.setSelected(weight.on());
              slider.setValue(weight.value());
              slider.setDimmed(!weight.on());
            });
    add(
        new JComponent() {
          @Override
          protected void paintComponent(Graphics g) {
            if (coloured) {
              g.setColor(Palette.ofCost(cost.name()));
              g.fillRect(0, 0, getWidth(), getHeight());
            }
          }
        },
        "w 4!, h 16!");
    add(on, "wmax 108");
    add(slider);
  }

  private static Take with(Take take, CostInfo cost, Weight weight) {
    return take.withCosts(take.costs().with(cost.name(), weight));
  }
}
