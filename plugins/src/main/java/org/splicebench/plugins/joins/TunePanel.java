package org.splicebench.plugins.joins;

import java.awt.BorderLayout;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.CostSettings;
import org.splicebench.joins.RecordingTuning;
import org.splicebench.take.Synthesiser;

/**
 * Searches for the weights that bring held-out recordings closest to the real ones, and plots the
 * search.
 */
final class TunePanel extends JPanel {
  private static final String PURPOSE =
      "Says some recordings again from the rest of the corpus, and searches every weight for the least mel-cepstral distance from the real ones. It needs no listeners, and is no substitute for them.";

  private final Workbench workbench;
  private final LineChart chart = new LineChart("search", "Trial", "Mel-cepstral distance (dB)");
  private final Placeholder placeholder = new Placeholder(chart);
  private final Offer offer;
  private List<RecordingTuning.Trial> trials = new ArrayList<>();

  TunePanel(Workbench workbench) {
    super(new BorderLayout());
    this.workbench = workbench;
    Action tune = Actions.of("Tune Against Recordings", "", this::tune);
    offer =
        new Offer(
            workbench,
            Actions.button(
                tune, "tune", "Tune against recordings", "Start from the present take's weights"),
            "tuned");
    add(offer, BorderLayout.NORTH);
    add(placeholder);
    workbench
        .voice()
        .watch(
            voice -> {
              workbench.jobs().cancel(this);
              tune.setEnabled(voice.isPresent());
              reset(PURPOSE, "Press \"Tune against recordings\", and the search is plotted here.");
            });
  }

  private void reset(String message, String hint) {
    trials = new ArrayList<>();
    offer.say(message);
    placeholder.showHint(hint);
  }

  private void tune() {
    CostSettings start = workbench.session().get().take().costs();
    Synthesiser voice = workbench.voice().get().orElseThrow();
    reset("Searching…", "");
    List<RecordingTuning.Trial> own = trials;
    workbench
        .jobs()
        .start(
            this,
            progress ->
                RecordingTuning.of(
                    voice,
                    start,
                    trial ->
                        SwingUtilities.invokeLater(
                            () -> {
                              own.add(trial);
                              plot();
                            }),
                    progress),
            this::finish,
            offer::say);
  }

  private void finish(RecordingTuning result) {
    Function<RecordingTuning.Change, String> change =
        one -> Text.fixed(one.beforeDb(), 2) + " to " + Text.fixed(one.afterDb(), 2) + " dB";
    offer.offer(
        "From "
            + change.apply(result.searched())
            + " on the "
            + result.recordingsEach()
            + " recordings searched, and from "
            + change.apply(result.checked())
            + " on "
            + result.recordingsEach()
            + " others"
            + (result.checked().afterDb() < result.checked().beforeDb() ? "." : ": no gain there."),
        result.settings(),
        workbench.catalogue().costs().infos(),
        "");
  }

  private void plot() {
    if (!trials.isEmpty()) {
      Function<ToDoubleFunction<RecordingTuning.Trial>, List<Point2D>> points =
          value ->
              IntStream.range(0, trials.size())
                  .<Point2D>mapToObj(i -> new Point2D.Double(i, value.applyAsDouble(trials.get(i))))
                  .toList();
      chart.setLines(
          List.of(
              new LineChart.Line(
                  "Tried (last: " + trials.get(trials.size() - 1).change() + ")",
                  Palette::muted,
                  LineChart.Style.DOTS,
                  points.apply(RecordingTuning.Trial::distanceDb)),
              new LineChart.Line(
                  "Best so far",
                  () -> Palette.series(0),
                  LineChart.Style.SOLID,
                  points.apply(RecordingTuning.Trial::bestDb))));
      placeholder.showContent();
    }
  }
}
