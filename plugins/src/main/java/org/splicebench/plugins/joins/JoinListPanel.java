package org.splicebench.plugins.joins;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;
import org.splicebench.api.Focus;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.ThemedChart;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.cost.CostInfo;
import org.splicebench.select.Join;
import org.splicebench.take.Synthesis;

/**
 * The take's artificial joins as a table, and the selected one's sub-costs beside the take's mean.
 */
final class JoinListPanel extends JPanel {
  private final Workbench workbench;
  private final RowTable<Integer> table = new RowTable<>("joins");
  private final DefaultCategoryDataset bars = new DefaultCategoryDataset();
  private final Verdicts verdicts;
  private final Placeholder placeholder;

  JoinListPanel(Workbench workbench, Verdicts verdicts) {
    super(new BorderLayout());
    this.verdicts = verdicts;
    this.workbench = workbench;
    JPanel content =
        new JPanel(
            new MigLayout("insets 0, gap 0, fill", "[grow, fill][240:28%:, fill]", "[grow, fill]"));
    content.add(new JScrollPane(table), "wmin 0, hmin 0");
    ThemedChart chart = chart();
    chart.setName("sub-costs");
    content.add(chart, "hmin 0");
    placeholder = new Placeholder(content);
    add(placeholder);
    table.onChosen(
        join ->
            workbench
                .synthesis()
                .get()
                .ifPresent(
                    synthesis -> {
                      workbench.select(Focus.onJoin(synthesis, join));
                      workbench.playSelection();
                    }));
    WhenShown updates = new WhenShown(this, this::fill);
    workbench.synthesis().watch(synthesis -> updates.changed());
    workbench.focus().watch(focus -> updates.changed());
    verdicts.all().watch(all -> updates.changed());
  }

  private ThemedChart chart() {
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0);
    CategoryPlot plot =
        new CategoryPlot(bars, new CategoryAxis(), new NumberAxis("Weighted cost"), renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.4f);
    return new ThemedChart(
        plot,
        true,
        () -> {
          renderer.setSeriesPaint(0, Palette.tint(Palette.foreground(), 0.35));
          renderer.setSeriesPaint(1, Palette.accent());
        });
  }

  private void fill() {
    Optional<Synthesis> synthesis =
        workbench.synthesis().get().filter(found -> found.worstJoin().isPresent());
    if (synthesis.isEmpty()) {
      placeholder.showHint("There are no artificial joins. Type a sentence and press Enter.");
      return;
    }
    table.show(columns(synthesis.get()), synthesis.get().artificialJoins());
    placeholder.showContent();
    follow();
  }

  private void follow() {
    int selected = workbench.focus().get().join();
    table.selectWhere(join -> join == selected);
    bars.clear();
    workbench
        .synthesis()
        .get()
        .ifPresent(
            synthesis -> {
              List<Join> joins = synthesis.selection().joins();
              for (CostInfo cost : enabled(synthesis)) {
                bars.addValue(
                    synthesis.artificialJoins().stream()
                        .map(joins::get)
                        .mapToDouble(join -> join.cost().part(cost.name()))
                        .average()
                        .orElse(0),
                    "Mean of take",
                    cost.label());
                if (selected >= 0 && selected < joins.size()) {
                  bars.addValue(
                      joins.get(selected).cost().part(cost.name()), "Selected join", cost.label());
                }
              }
            });
  }

  private List<CostInfo> enabled(Synthesis synthesis) {
    return synthesis.take().costs().enabled(workbench.catalogue().costs().joinInfos());
  }

  private List<Column<Integer>> columns(Synthesis synthesis) {
    List<Join> joins = synthesis.selection().joins();
    List<Column<Integer>> columns =
        new ArrayList<>(
            List.of(
                Column.number(
                    "Time (s)",
                    "Where the join lies in the take",
                    3,
                    synthesis.rendering()::joinSeconds),
                Column.text(
                    "Phone",
                    "The phone that is cut, or the two that meet",
                    56,
                    i -> joins.get(i).units().phones()),
                Column.text(
                    "Left",
                    "The recording before the join",
                    110,
                    i -> joins.get(i).left().recording().name()),
                Column.text(
                    "Right",
                    "The recording after the join",
                    110,
                    i -> joins.get(i).right().recording().name()),
                Column.number(
                    "ΔF0 (Hz)",
                    "F0 after the join less F0 before it; a dash unless both sides are voiced",
                    0,
                    i -> f0Jump(joins.get(i))),
                Column.number(
                    "ΔPower (dB)",
                    "Power after the join less power before it",
                    1,
                    i ->
                        joins.get(i).right().start().powerDb()
                            - joins.get(i).left().end().powerDb()),
                Column.text(
                    "Verdict",
                    "Press A if the selected join is audible, N if it is clean",
                    56,
                    i -> verdicts.word(joins.get(i).units())),
                Column.cost(
                    "Cost",
                    "The sum of the weighted sub-costs",
                    i -> joins.get(i).cost().total())));
    enabled(synthesis)
        .forEach(
            cost ->
                columns.add(
                    Column.cost(
                        cost.label(),
                        cost.description(),
                        i -> joins.get(i).cost().part(cost.name()))));
    return columns;
  }

  private static double f0Jump(Join join) {
    return join.left().end().voiced() && join.right().start().voiced()
        ? join.right().start().f0Hz() - join.left().end().f0Hz()
        : Double.NaN;
  }
}
