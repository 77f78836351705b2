package org.splicebench.plugins.joins;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.analysis.FitOptions;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;

/** The order, the periods and the window of the trajectories' fit. They are part of the take. */
final class FitControls extends JPanel {
  FitControls(Workbench workbench) {
    super(new MigLayout("insets 0, gap 3"));
    Consumer<UnaryOperator<FitOptions>> edit =
        change ->
            workbench.editTake(
                "Trajectory Fit",
                take ->
                    take.withCosts(
                        take.costs()
                            .withSpectral(
                                take.costs()
                                    .spectral()
                                    .withFit(change.apply(take.costs().spectral().fit())))));
    Picker<Integer> order =
        picker(
            "Order",
            "The order of the polynomial. The paper's is 4.",
            IntStream.rangeClosed(1, 6),
            "",
            value ->
                edit.accept(
                    fit ->
                        new FitOptions(
                            value,
                            Math.max(fit.periods(), value + 1),
                            fit.windowMillis(),
                            fit.oneSided())));
    Picker<Integer> periods =
        picker(
            "Periods",
            "How many pitch periods each polynomial is fitted to. The paper's is 9.",
            IntStream.rangeClosed(2, 21),
            "",
            value ->
                edit.accept(
                    fit ->
                        new FitOptions(
                            Math.min(fit.order(), value - 1),
                            value,
                            fit.windowMillis(),
                            fit.oneSided())));
    Picker<Integer> window =
        picker(
            "Window",
            "The Hann window of each point. The paper's is 50 ms. A new length has the corpus measured once more.",
            IntStream.of(10, 15, 20, 25, 30, 40, 50, 60, 80, 100),
            " ms",
            value ->
                edit.accept(
                    fit -> new FitOptions(fit.order(), fit.periods(), value, fit.oneSided())));
    JCheckBox oneSided = new JCheckBox("One-sided");
    oneSided.setName("One-sided");
    oneSided.setToolTipText(
        Text.tooltip(
            "Fits only the periods on the unit's own side of the cut, not those around it. The slope at the end of a fit is less steady."));
    oneSided.addActionListener(
        event ->
            edit.accept(
                fit ->
                    new FitOptions(
                        fit.order(), fit.periods(), fit.windowMillis(), oneSided.isSelected())));
    add(oneSided, "gapleft 4");
    workbench
        .session()
        .watch(
            session -> {
              FitOptions fit = session.take().costs().spectral().fit();
              order.setValue(fit.order());
              periods.setValue(fit.periods());
              window.setValue(fit.windowMillis());
              oneSided.setSelected(fit.oneSided());
            });
  }

  private Picker<Integer> picker(
      String label, String tip, IntStream values, String unit, Consumer<Integer> picked) {
    Picker<Integer> picker =
        new Picker<>(label, tip, picked).offering(values.boxed().toList(), value -> value + unit);
    add(Text.muted(label), "gapleft 4");
    add(picker);
    return picker;
  }
}
