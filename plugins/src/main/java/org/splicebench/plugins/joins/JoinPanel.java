package org.splicebench.plugins.joins;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.FitOptions;
import org.splicebench.api.Variable;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.cost.CostSettings;
import org.splicebench.joins.CutSearch;
import org.splicebench.joins.Inspection;
import org.splicebench.joins.JoinMeasures;
import org.splicebench.render.Smoother;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** The inspector: one join's waveforms, trajectories, envelopes, vector and sub-costs. */
final class JoinPanel extends JPanel {
  /** All that the panel's content follows from. */
  private record Request(
      Bench.Subject subject,
      Synthesiser voice,
      CostSettings costs,
      String smoothing,
      TrajectoryView view) {}

  private final Workbench workbench;
  private final Bench bench;
  private final WhenShown updates = new WhenShown(this, this::refresh);
  private final Variable<Optional<Pointed>> pointed = new Variable<>(Optional.empty());
  private final JLabel title = Text.literal(new JLabel());
  private final JLabel summary = Text.literal(new JLabel());
  private final JoinPlot plot;
  private final Envelopes envelopes = new Envelopes();
  private final VectorBars bars = new VectorBars(pointed);
  private final RowTable<JoinMeasures.Standing> standings = new RowTable<>("standings");
  private final Picker<TrajectoryView> view =
      new Picker<TrajectoryView>(
              "trajectories",
              "Which coefficients' trajectories to draw. Dots are measured, curves are the fits, and the straight lines their tangents at the cut.",
              picked -> updates.changed())
          .offering(TrajectoryView.ALL, TrajectoryView::label);
  private final Action bestCut = Actions.of("Find Best Cut", "F", this::findBestCut);
  private final Action resetCut = Actions.of("Reset Cuts", "", this::resetCuts);
  private final Placeholder placeholder;
  private @Nullable Request requested;
  private @Nullable Inspection inspection;

  JoinPanel(Workbench workbench, Bench bench, Verdicts verdicts) {
    super(new BorderLayout());
    this.workbench = workbench;
    this.bench = bench;
    plot =
        new JoinPlot(
            pointed,
            move -> bench.subject().get().ifPresent(subject -> bench.move(subject.chosen(), move)),
            workbench::play);
    JPanel content =
        new JPanel(
            new MigLayout(
                "insets 0, gap 1, fill",
                "[0:0:, grow 140, fill][0:0:, grow 100, fill][230!, fill]",
                "[][0:0:, grow 90, fill][0:0:, grow 110, fill][]"));
    content.add(topBar(), "span, wrap");
    content.add(plot, "spany 2");
    content.add(envelopes, "w 0:0:, h 0:0:");
    content.add(new JScrollPane(standings), "spany 2, h 0:0:, wrap");
    content.add(bars, "wrap");
    content.add(bottomBar(verdicts), "span");
    placeholder = new Placeholder(content);
    add(placeholder);
    bench
        .subject()
        .watch(
            subject -> {
              bestCut.setEnabled(subject.filter(one -> !one.chosen().natural()).isPresent());
              resetCut.setEnabled(
                  subject.filter(one -> !one.move().equals(CutSearch.Move.NONE)).isPresent());
              updates.changed();
            });
    workbench.session().watch(session -> updates.changed());
    updates.follow(workbench.voice(), this::forgetVoice);
  }

  List<Action> actions() {
    return List.of(bestCut, resetCut);
  }

  private JPanel topBar() {
    JPanel bar = new JPanel(new MigLayout("insets 3 8 3 6, gap 4, fillx"));
    title.setName("join title");
    title.putClientProperty(FlatClientProperties.STYLE, "font: bold");
    summary.setName("join summary");
    title.putClientProperty(Figure.CAPTION, ".");
    summary.putClientProperty(
        Figure.CAPTION,
        " The left unit is blue and the right orange; pale parts lie past the cut and are not heard. Dots are measured, curves are fitted, and straight lines are the slopes at the cut.");
    bar.add(title);
    bar.add(summary, "growx, pushx, w 0:0:, gapleft 4");
    bar.add(player("Left", "The left side, up to the cut", join -> join.left().heard()));
    bar.add(player("Right", "The right side, from the cut", join -> join.right().heard()));
    bar.add(player("Join", "The two sides joined", Inspection::joined));
    bar.add(
        player(
            "Natural",
            "The left recording as it really goes on past the cut",
            join -> join.left().natural()));
    return bar;
  }

  private JPanel bottomBar(Verdicts verdicts) {
    JPanel bar = new JPanel(new MigLayout("insets 3 8 1 6, gap 4, fillx"));
    bar.add(view);
    bar.add(new FitControls(workbench), "pushx, wmin 0");
    bar.add(
        Actions.button(
            bestCut,
            "best cut",
            "Best cut",
            "Move both cuts, by up to "
                + CutSearch.REACH
                + " periods, to where the join costs least"));
    bar.add(Actions.button(resetCut, "reset cuts", "Reset", "Put the cuts back"), "gapright 8");
    verdicts.buttons("join").forEach(bar::add);
    return bar;
  }

  private JButton player(String label, String tip, Function<Inspection, Audio> sound) {
    return Actions.playButton(
        label,
        tip,
        () ->
            Optional.ofNullable(inspection)
                .ifPresent(join -> workbench.play(sound.apply(join).faded())));
  }

  private void refresh() {
    Take take = workbench.session().get().take();
    Request request =
        bench
            .subject()
            .get()
            .flatMap(
                subject ->
                    workbench
                        .voice()
                        .get()
                        .map(
                            voice ->
                                new Request(
                                    subject, voice, take.costs(), take.smoothing(), view.value())))
            .orElse(null);
    if (request == null) {
      clear(
          "Click a join on the timeline. Or select a phone in any recording, and use Join Left and Join Right above it.");
    } else if (!request.equals(requested)) {
      start(request);
    }
    requested = request;
  }

  private void start(Request request) {
    FitOptions fit = request.costs().spectral().fit();
    Smoother smoother = bench.smoother();
    plot.setCutCosts(CutSearch.Move.NONE, Map.of());
    if (!request.voice().basis().features(fit).prepared()) {
      title.setText(name(request.subject()));
      clearCosting();
    }
    workbench
        .jobs()
        .start(
            plot,
            progress ->
                Inspection.of(
                    request.subject().units(), fit, smoother, request.voice().corpus().rate()),
            join -> fill(join, request),
            this::clear);
    workbench
        .jobs()
        .start(
            bars,
            progress ->
                Costing.of(
                    request.subject(),
                    request.voice(),
                    request.costs(),
                    request.view().feature(),
                    progress),
            costing -> fill(costing, request),
            message -> {
              requested = null;
              title.setText(name(request.subject()));
              clearCosting();
              workbench.tell(message);
            });
  }

  private void clear(String hint) {
    workbench.jobs().cancel(plot);
    workbench.jobs().cancel(bars);
    inspection = null;
    placeholder.showHint(hint);
  }

  private void forgetVoice() {
    workbench.jobs().cancel(bars);
    requested = null;
    clearCosting();
  }

  private void clearCosting() {
    bars.setCosting(null);
    standings.show(List.of(), List.of());
  }

  private void fill(Inspection join, Request request) {
    inspection = join;
    summary.setText(join.summary());
    summary.setToolTipText(Text.tooltip(join.summary()));
    plot.setJoin(join, request.view());
    envelopes.display(join, request.voice().corpus().rate());
    placeholder.showContent();
  }

  private void fill(Costing costing, Request request) {
    title.setText(name(request.subject()) + ", cost " + Text.fixed(costing.cost().total(), 2));
    plot.setCutCosts(request.subject().move(), costing.cutCosts());
    bars.setCosting(costing);
    standings.show(
        List.of(
            Column.text(
                "Sub-cost", "Every join sub-cost, on or off", 98, row -> row.cost().label()),
            Column.number(
                "Cost",
                "Its weighted part of this join's cost; a dash if it is off",
                2,
                row -> costing.cost().parts().getOrDefault(row.cost().name(), Double.NaN)),
            Column.number(
                "Size",
                "The mismatch in spreads: 1 is that of a random join",
                2,
                JoinMeasures.Standing::value),
            Column.percent(
                "%ile",
                "Its percentile among the corpus's joins between the same half-phones: 90 is worse than nine in ten",
                JoinMeasures.Standing::percentile)),
        costing.standings());
  }

  private static String name(Bench.Subject subject) {
    return switch (subject.origin()) {
      case TAKE -> subject.units().phones();
      case CORPUS -> subject.units().phones() + " from the corpus";
      case CONSTRUCTED -> "Constructed vowel";
    };
  }

  private void resetCuts() {
    bench.subject().get().ifPresent(subject -> bench.move(subject.chosen(), CutSearch.Move.NONE));
  }

  private void findBestCut() {
    CostSettings costs = workbench.session().get().take().costs();
    bench
        .subject()
        .get()
        .ifPresent(
            subject ->
                workbench.startOnVoice(
                    bestCut,
                    (voice, progress) ->
                        new CutSearch(subject.chosen(), voice.model(costs, progress)).best(),
                    move -> {
                      bench.move(subject.chosen(), move);
                      workbench.tell(
                          move.equals(CutSearch.Move.NONE)
                              ? "The cuts are already the best within reach."
                              : "Best cuts: left "
                                  + Text.fixed(move.left(), 0)
                                  + ", right "
                                  + Text.fixed(move.right(), 0)
                                  + " periods from where they were chosen.");
                    },
                    workbench::tell));
  }
}
