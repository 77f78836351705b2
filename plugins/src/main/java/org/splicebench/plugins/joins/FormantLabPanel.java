package org.splicebench.plugins.joins;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.plot.ValueMarker;
import org.jspecify.annotations.Nullable;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Side;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Glyph;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.ValueSlider;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.joins.JoinMeasures;
import org.splicebench.joins.SlopeBreak;
import org.splicebench.take.Synthesiser;

/** A synthetic vowel in which nothing breaks at the join but one formant's slope. */
final class FormantLabPanel extends JPanel {
  private static final int CURVE_POINTS = 9;
  private static final double SHOWN_MILLIS = 120;
  private static final List<SpectralBlock> PLOTTED =
      List.of(SpectralBlock.MFCC, SpectralBlock.MFCC_D1, SpectralBlock.LSF, SpectralBlock.LSF_D1);

  private record Request(Synthesiser voice, SpectralSettings settings, int formant) {}

  private final Workbench workbench;
  private final WhenShown updates = new WhenShown(this, this::refresh);
  private final LineChart tracks =
      new LineChart("formant tracks", "Time from cut (ms)", "Formant (Hz)");
  private final LineChart costs =
      new LineChart("slope costs", "Slope mismatch (Hz/ms)", "Distance (spreads of this voice)");
  private SlopeBreak stimulus = new SlopeBreak(1, 10);
  private @Nullable Request requested;

  FormantLabPanel(Workbench workbench, Bench bench, Runnable inspect) {
    super(
        new MigLayout(
            "insets 0, gap 1, fill",
            "[0:0:, grow, fill][0:0:, grow, fill]",
            "[][][0:0:, grow, fill]"));
    this.workbench = workbench;
    Runnable hear = () -> make(stimulus, bench::play);
    ValueSlider formant =
        new ValueSlider(
            "formant",
            new ValueSlider.Range(1, 3, 1, 3, 0),
            (value, settled) ->
                change(new SlopeBreak((int) value, stimulus.mismatchHzPerMs()), settled, hear));
    ValueSlider mismatch =
        new ValueSlider(
            "mismatch",
            new ValueSlider.Range(
                -SlopeBreak.MOST_HZ_PER_MS,
                SlopeBreak.MOST_HZ_PER_MS,
                0.5,
                SlopeBreak.MOST_HZ_PER_MS,
                1),
            (value, settled) -> change(new SlopeBreak(stimulus.formant(), value), settled, hear));
    formant.setValue(stimulus.formant());
    mismatch.setValue(stimulus.mismatchHzPerMs());
    JButton broken =
        Actions.button(
            Actions.of("Play", "", hear),
            "play stimulus",
            "With the break",
            "Hear the two halves joined");
    JButton smooth =
        Actions.button(
            Actions.of(
                "Play",
                "",
                () ->
                    make(
                        stimulus,
                        join -> workbench.play(join.left().recording().audio(Analysis.RATE)))),
            "play smooth",
            "Without",
            "Hear the left half going on with its own slope");
    Stream.of(broken, smooth).forEach(button -> button.setIcon(Glyph.PLAY));
    JPanel bar = new JPanel(new MigLayout("insets 3 8 0 6, gap 4, fillx"));
    bar.add(new JLabel("Formant"));
    bar.add(formant, "w 130!");
    bar.add(new JLabel("Slope mismatch (Hz/ms)"), "gapleft 10");
    bar.add(mismatch, "growx, pushx");
    bar.add(broken, "gapleft 10");
    bar.add(smooth);
    bar.add(
        Actions.button(
            Actions.of(
                "Inspect",
                "",
                () ->
                    make(
                        stimulus,
                        join -> {
                          bench.open(join, Bench.Origin.CONSTRUCTED);
                          inspect.run();
                        })),
            "inspect stimulus",
            "Inspect",
            "Open this join in the Join panel"));
    add(bar, "span, wrap");
    add(
        Text.muted(
            "A constructed vowel from a Klatt synthesiser. F0 and all formants are the same on both sides of the cut; only one slope differs."),
        "span, gap 8 8 0 3, wmin 0, wrap");
    Stream.of(tracks, costs).forEach(chart -> add(chart, "w 0:0:, h 0:0:"));
    costs.plot().setNoDataMessage("Measuring against the voice's joins…");
    updates.follow(workbench.voice(), () -> requested = null);
    workbench.session().watch(session -> updates.changed());
  }

  private void change(SlopeBreak changed, boolean settled, Runnable hear) {
    stimulus = changed;
    updates.changed();
    if (settled) {
      hear.run();
    }
  }

  private void make(SlopeBreak wanted, Consumer<UnitPair> then) {
    workbench
        .voice()
        .get()
        .ifPresentOrElse(
            voice ->
                workbench
                    .jobs()
                    .start(this, progress -> wanted.units(voice.corpus()), then, workbench::tell),
            () -> workbench.tell("No voice is open yet."));
  }

  private void refresh() {
    plotTracks();
    costs.plot().clearDomainMarkers();
    costs
        .plot()
        .addDomainMarker(
            new ValueMarker(stimulus.mismatchHzPerMs(), Palette.join(), new BasicStroke(1.5f)));
    workbench
        .voice()
        .get()
        .map(
            voice ->
                new Request(
                    voice, workbench.session().get().take().costs().spectral(), stimulus.formant()))
        .filter(request -> !request.equals(requested))
        .ifPresent(
            request -> {
              requested = request;
              workbench
                  .jobs()
                  .start(
                      costs,
                      progress -> curves(request, progress),
                      costs::setLines,
                      message -> {
                        requested = null;
                        costs.setLines(List.of());
                        workbench.tell(message);
                      });
            });
  }

  private void plotTracks() {
    List<LineChart.Line> lines = new ArrayList<>();
    for (int formant = 1; formant <= 3; formant++) {
      for (Side side : Side.values()) {
        int which = formant;
        double heard = side == Side.LEFT ? -SHOWN_MILLIS : SHOWN_MILLIS;
        DoubleUnaryOperator hz =
            millis -> stimulus.hz(which, side, SlopeBreak.CUT_SECONDS + millis / 1000);
        lines.add(
            LineChart.Line.of(
                formant > 1 ? "" : side == Side.LEFT ? "Left" : "Right",
                () -> Trajectories.colour(side),
                LineChart.Style.SOLID,
                0,
                heard,
                30,
                hz));
        if (formant == stimulus.formant()) {
          lines.add(
              LineChart.Line.of(
                  "", () -> Trajectories.colour(side), LineChart.Style.DASHED, 0, -heard, 30, hz));
        }
      }
    }
    tracks.setLines(lines);
    tracks.plot().getRangeAxis().setRange(0, 3000);
  }

  private static List<LineChart.Line> curves(Request request, Progress progress) {
    JoinMeasures measures = new JoinMeasures(request.voice(), request.settings(), progress);
    Map<Double, double[]> measured = new HashMap<>();
    return PLOTTED.stream()
        .map(
            block ->
                LineChart.Line.of(
                    block.info().label(),
                    () -> Palette.ofCost(block.info().name()),
                    block.kind() == SpectralBlock.Kind.STATIC
                        ? LineChart.Style.DASHED
                        : LineChart.Style.SOLID,
                    -SlopeBreak.MOST_HZ_PER_MS,
                    SlopeBreak.MOST_HZ_PER_MS,
                    CURVE_POINTS,
                    mismatch ->
                        measured
                            .computeIfAbsent(
                                mismatch,
                                key ->
                                    measures.of(
                                        new SlopeBreak(request.formant(), key)
                                            .units(request.voice().corpus())))[
                            measures.indexOf(block)]))
        .toList();
  }
}
