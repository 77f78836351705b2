package org.splicebench.plugins.joins;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.joins.RecordingTuning;
import org.splicebench.joins.TakeTest;
import org.splicebench.take.Take;

/**
 * Measures costs against held-out recordings: tests the takes' own, or searches for better ones.
 */
final class TunePanel extends JPanel {
  private static final String PURPOSE =
      "Both say recordings again from the rest of the corpus, and measure the mel-cepstral distance from the real ones. That needs no listeners, and is no substitute for them.";
  private static final String HINT =
      "Does a cost help? Copy the take with +, turn the cost on in the copy, and press \"Test the takes\".";

  private final Workbench workbench;
  private final SearchView search = new SearchView();
  private final TakeTestView tested = new TakeTestView();
  private final JPanel results =
      new JPanel(
          new MigLayout("insets 0, fill, hidemode 3", "[0:0:, grow, fill]", "[0:0:, grow, fill]"));
  private final Placeholder placeholder = new Placeholder(results);
  private final Offer offer;
  private List<RecordingTuning.Trial> trials = new ArrayList<>();

  TunePanel(Workbench workbench) {
    super(new BorderLayout());
    this.workbench = workbench;
    Action test = Actions.of("Test the Takes", "", this::test);
    Action tune = Actions.of("Tune Against Recordings", "", this::tune);
    offer =
        new Offer(
            workbench,
            Bar.of(
                Actions.button(
                    test,
                    "test takes",
                    "Test the takes",
                    "Compare the costs of every take with the first one's, on up to "
                        + TakeTest.MOST_RECORDINGS
                        + " recordings"),
                Actions.button(
                    tune,
                    "tune",
                    "Tune the weights",
                    "Search every weight, starting from the present take's")),
            "tuned");
    results.add(search, "cell 0 0");
    results.add(tested, "cell 0 0");
    add(offer, BorderLayout.NORTH);
    add(placeholder);
    workbench
        .voice()
        .watch(
            voice -> {
              workbench.jobs().cancel(this);
              Stream.of(test, tune).forEach(action -> action.setEnabled(voice.isPresent()));
              reset(PURPOSE, HINT);
            });
  }

  private void reset(String message, String hint) {
    trials = new ArrayList<>();
    offer.say(message);
    placeholder.showHint(hint);
  }

  private void reveal(JPanel view) {
    Stream.of(search, tested).forEach(one -> one.setVisible(one.equals(view)));
    placeholder.showContent();
  }

  private void test() {
    List<Take> takes = workbench.session().get().takes();
    reset("Testing…", "");
    workbench.startOnVoice(
        this,
        (voice, progress) -> TakeTest.of(voice, takes, progress),
        result -> {
          offer.say(tested.display(result));
          reveal(tested);
        },
        message -> reset(message, HINT));
  }

  private void tune() {
    Take start = workbench.session().get().take();
    reset("Searching…", "");
    List<RecordingTuning.Trial> own = trials;
    workbench.startOnVoice(
        this,
        (voice, progress) ->
            RecordingTuning.of(
                voice,
                start.costs(),
                trial ->
                    SwingUtilities.invokeLater(
                        () -> {
                          own.add(trial);
                          plot();
                        }),
                progress),
        result -> finish(start.name(), result),
        offer::say);
  }

  private void finish(String take, RecordingTuning result) {
    Function<RecordingTuning.Change, String> change =
        one -> Text.fixed(one.beforeDb(), 2) + " to " + Text.fixed(one.afterDb(), 2) + " dB";
    offer.offer(
        "Take "
            + take
            + ": from "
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
      search.display(List.copyOf(trials), workbench.catalogue().costs().infos());
      reveal(search);
    }
  }
}
