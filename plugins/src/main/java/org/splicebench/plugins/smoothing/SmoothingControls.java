package org.splicebench.plugins.smoothing;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.Inventory;
import org.splicebench.render.Smoother;
import org.splicebench.take.Take;

/** The smoother for all joins, and the switches for prosody and for the inventory. */
final class SmoothingControls extends JPanel {
  private final Workbench workbench;

  SmoothingControls(Workbench workbench) {
    super(new MigLayout("insets 0 7 0 0, gap 3 1, wrap 2", "[108!][]"));
    this.workbench = workbench;
    ButtonGroup group = new ButtonGroup();
    workbench.catalogue().smoothers().forEach(smoother -> addSmoother(smoother, group));
    addSwitch(
        "Smooth F0",
        "Spreads a jump in F0 over up to 8 periods on each side of every join that is not plain.",
        take -> take.repairs().smoothF0(),
        (take, on) -> take.withRepairs(take.repairs().withProsody(take.repairs().impose(), on)),
        "newline");
    addSwitch(
        "Impose prosody",
        "Gives the units the target's durations and F0, by PSOLA.",
        take -> take.repairs().impose(),
        (take, on) -> take.withRepairs(take.repairs().withProsody(on, take.repairs().smoothF0())),
        "");
    addSwitch(
        "Diphones only",
        "Uses one instance of each diphone, as a classic diphone voice does. Artefacts are easiest to hear this way.",
        take -> take.costs().inventory().onePerDiphone(),
        (take, on) ->
            take.withCosts(
                take.costs()
                    .withInventory(new Inventory(on, take.costs().inventory().withoutOwn()))),
        "");
    addSwitch(
        "Hold out target",
        "When the target is a recording of this voice, says it without that recording's own units.",
        take -> take.costs().inventory().withoutOwn(),
        (take, on) ->
            take.withCosts(
                take.costs()
                    .withInventory(new Inventory(take.costs().inventory().onePerDiphone(), on))),
        "");
  }

  private void addSmoother(Smoother smoother, ButtonGroup group) {
    JRadioButton button = new JRadioButton(smoother.label());
    button.setName("smoothing " + smoother.name());
    button.setToolTipText(Text.tooltip(smoother.description()));
    button.addActionListener(
        event -> workbench.editTake(smoother.label(), take -> take.withSmoothing(smoother.name())));
    group.add(button);
    add(button);
    workbench
        .session()
        .watch(
            session -> {
              if (session.take().smoothing().equals(smoother.name())) {
                button.setSelected(true);
              } else if (button.isSelected()) {
                group.clearSelection();
              }
            });
  }

  private void addSwitch(
      String label,
      String tip,
      Predicate<Take> isOn,
      BiFunction<Take, Boolean, Take> change,
      String place) {
    JCheckBox box = new JCheckBox(label);
    box.setName(label);
    box.setToolTipText(Text.tooltip(tip));
    box.addActionListener(
        event -> workbench.editTake(label, take -> change.apply(take, box.isSelected())));
    workbench.session().watch(session -> box.setSelected(isOn.test(session.take())));
    add(box, place);
  }
}
