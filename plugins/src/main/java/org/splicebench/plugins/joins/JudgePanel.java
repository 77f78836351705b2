package org.splicebench.plugins.joins;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.cost.CostSettings;
import org.splicebench.joins.AucTable;
import org.splicebench.joins.JudgedJoins;
import org.splicebench.joins.Verdict;
import org.splicebench.joins.VerdictFit;
import org.splicebench.take.Synthesiser;

/** How well each measure predicts the verdicts, and weights fitted to them. */
final class JudgePanel extends JPanel {
  private static final String CONSTRUCTED =
      "Constructed example, judged by no listener: \"clean\" joins have the same vowel and neighbours on both sides, \"audible\" ones join two different vowels.";

  /** Where the verdicts come from. */
  private record Source(Synthesiser voice, List<Verdict> verdicts, boolean constructed) {
    JudgedJoins judged() {
      return constructed
          ? JudgedJoins.constructed(voice.corpus())
          : JudgedJoins.of(verdicts, voice.corpus());
    }
  }

  private record Scores(JudgedJoins judged, List<AucTable.Row> rows) {}

  private final Workbench workbench;
  private final WhenShown updates = new WhenShown(this, this::refresh);
  private final JCheckBox constructed = new JCheckBox("Constructed example");
  private final JLabel count = Text.literal(new JLabel());
  private final JLabel warning = new JLabel(CONSTRUCTED);
  private final RowTable<AucTable.Row> table = new RowTable<>("aucs");
  private final LineChart curves =
      new LineChart("roc", "False alarms (share of clean joins)", "Hits (share of audible joins)");
  private final Placeholder placeholder;
  private final Offer offer;
  private List<AucTable.Row> rows = List.of();
  private @Nullable Source shownSource;
  private @Nullable CostSettings shownCosts;

  JudgePanel(Workbench workbench, Views views, Verdicts verdicts) {
    super(new MigLayout("insets 0, gap 0, fill, wrap, hidemode 3", "[0:0:, grow, fill]"));
    this.workbench = workbench;
    count.setName("verdict count");
    warning.setName("constructed warning");
    warning.putClientProperty(Figure.CAPTION, "");
    warning.setToolTipText(Text.tooltip(CONSTRUCTED));
    warning.putClientProperty(FlatClientProperties.STYLE, "font: bold");
    constructed.setName("constructed");
    constructed.setToolTipText(
        Text.tooltip(
            "Try this panel before you have verdicts of your own. Its verdicts are not saved."));
    constructed.addActionListener(event -> updates.changed());
    JPanel bar = new JPanel(new MigLayout("insets 3 8 3 6, gap 4, fillx"));
    verdicts.buttons("judge").forEach(bar::add);
    bar.add(count, "growx, pushx, w 0:0:, gapleft 6");
    bar.add(constructed);
    new VerdictExchange(workbench, views).buttons().forEach(bar::add);
    JPanel results =
        new JPanel(
            new MigLayout(
                "insets 0, gap 1, fill",
                "[0:0:, grow 120, fill][0:0:, grow 100, fill]",
                "[0:0:, grow, fill]"));
    results.add(new JScrollPane(table), "w 0:0:, h 0:0:");
    results.add(curves, "w 0:0:, h 0:0:");
    placeholder = new Placeholder(results);
    offer =
        new Offer(
            workbench,
            Actions.button(
                Actions.of("Fit to My Verdicts", "", this::fit),
                "fit",
                "Fit to my verdicts",
                "Learn the join weights and the PCA size that best predict the verdicts"),
            "fitted");
    add(bar);
    add(warning, "gap 8 8 0 3, wmin 0");
    add(placeholder, "growy, pushy, h 0:0:");
    add(offer);
    table.onChosen(row -> plot());
    workbench.session().watch(session -> updates.changed());
    updates.follow(workbench.voice(), () -> shownSource = null);
  }

  private Optional<Source> source() {
    return workbench
        .voice()
        .get()
        .map(
            voice ->
                new Source(
                    voice,
                    constructed.isSelected() ? List.of() : workbench.session().get().verdicts(),
                    constructed.isSelected()));
  }

  private void refresh() {
    Source source = source().orElse(null);
    CostSettings costs = workbench.session().get().take().costs();
    warning.setVisible(constructed.isSelected());
    if (source != null && source.equals(shownSource) && costs.equals(shownCosts)) {
      return;
    }
    if (source == null || !source.equals(shownSource)) {
      workbench.jobs().cancel(offer);
      offer.say("");
      // Figures of the example must never stand under the user's own verdicts, nor the reverse.
      if (source == null
          || shownSource == null
          || !source.voice().equals(shownSource.voice())
          || source.constructed() != shownSource.constructed()) {
        placeholder.showHint(source == null ? "No voice is open yet." : "Scoring the measures…");
      }
    }
    shownSource = source;
    shownCosts = costs;
    if (source == null) {
      workbench.jobs().cancel(this);
      return;
    }
    workbench
        .jobs()
        .startSoon(
            this,
            progress -> {
              JudgedJoins judged = source.judged();
              return new Scores(
                  judged,
                  AucTable.shortfall(judged).isPresent()
                      ? List.of()
                      : AucTable.of(judged, source.voice(), costs, progress));
            },
            this::fill,
            message -> {
              shownCosts = null;
              placeholder.showHint(message);
            });
  }

  private void fill(Scores scores) {
    JudgedJoins judged = scores.judged();
    count.setText(
        judged.count(true)
            + " audible, "
            + judged.count(false)
            + " clean"
            + (judged.lost() > 0 ? "; " + judged.lost() + " not in this voice" : ""));
    rows = scores.rows();
    if (rows.isEmpty()) {
      placeholder.showHint(
          "Hear a join (R for a random one), then press A if it is audible or N if not. "
              + AucTable.shortfall(judged).orElse(""));
      return;
    }
    int chosen =
        Math.max(
            1,
            table.getSelectedRow() < 0 ? 1 : table.convertRowIndexToModel(table.getSelectedRow()));
    table.show(
        List.of(
            Column.text(
                "Measure",
                "x is the static vector; see Kirkpatrick et al. (2007), Tables 1 and 2. PCA keeps 90 % of the corpus's variance.",
                220,
                AucTable.Row::measure),
            Column.number(
                constructed.isSelected() ? "AUC (constructed)" : "AUC",
                "The chance that an audible join scores above a clean one; 0.5 is guessing",
                3,
                row -> row.roc().auc()),
            Column.number(
                "95 % from",
                "The lower end of the bootstrap interval", 3, row -> row.interval().low()),
            Column.number(
                "to", "The upper end of the bootstrap interval", 3, row -> row.interval().high()),
            Column.number(
                "Paper's",
                "The AUC that Kirkpatrick et al. (2007) report, for their own speaker and listeners",
                3,
                AucTable.Row::paper)),
        rows);
    table.selectWhere(rows.get(chosen)::equals);
    placeholder.showContent();
    plot();
  }

  private void plot() {
    List<LineChart.Line> lines =
        new ArrayList<>(
            List.of(
                LineChart.Line.of(
                    "Chance", Palette::muted, LineChart.Style.DASHED, 0, 1, 2, x -> x),
                curve(rows.get(0), 1)));
    table
        .selected()
        .filter(row -> !row.equals(rows.get(0)))
        .ifPresent(row -> lines.add(curve(row, 0)));
    curves
        .plot()
        .getDomainAxis()
        .setLabel(
            constructed.isSelected()
                ? "False alarms (constructed example, no listeners)"
                : "False alarms (share of clean joins)");
    curves.setLines(lines);
  }

  private static LineChart.Line curve(AucTable.Row row, int series) {
    return new LineChart.Line(
        row.measure(),
        () -> Palette.series(series),
        LineChart.Style.SOLID,
        row.roc().curve().stream()
            .<Point2D>map(
                point -> new Point2D.Double(point.falsePositiveRate(), point.truePositiveRate()))
            .toList());
  }

  private void fit() {
    CostSettings costs = workbench.session().get().take().costs();
    source()
        .ifPresent(
            source -> {
              offer.say("Fitting…");
              workbench
                  .jobs()
                  .start(
                      offer,
                      progress -> VerdictFit.of(source.judged(), source.voice(), costs, progress),
                      fit ->
                          offer.offer(
                              (source.constructed()
                                      ? "On the constructed example, "
                                      : "On these verdicts, ")
                                  + "the AUC is "
                                  + Text.fixed(fit.crossValidatedAuc(), 3)
                                  + " ("
                                  + VerdictFit.FOLDS
                                  + "-fold cross-validation), against "
                                  + Text.fixed(fit.presentAuc(), 3)
                                  + " with the take's weights.",
                              fit.settings(),
                              workbench.catalogue().costs().joinInfos(),
                              source.constructed() ? " (constructed)" : ""),
                      offer::say);
            });
  }
}
