package org.splicebench.plugins.parasites;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;

/** The keys by which parasites are marked and reviewed. */
final class ReviewActions {
  private static final double STEP_SECONDS = 0.004;

  final Review review;
  final Action mark;
  final Action accept;
  final Action reject;
  private final List<Action> onFind;

  ReviewActions(Workbench workbench, Review review, Runnable showPanel) {
    this.review = review;
    mark =
        Actions.of(
            "Mark Selection as Parasite",
            "M",
            () -> {
              showPanel.run();
              review.mark();
            });
    accept = Actions.of("Accept Find", "Y", () -> review.decide(true));
    reject = Actions.of("Reject Find", "X", () -> review.decide(false));
    onFind =
        List.of(
            accept,
            reject,
            Actions.of("Hear Find", "H", () -> review.selected().ifPresent(review::open)),
            Actions.of("Start Earlier", "COMMA", () -> review.nudge(-STEP_SECONDS, 0)),
            Actions.of("Start Later", "PERIOD", () -> review.nudge(STEP_SECONDS, 0)),
            Actions.of("End Earlier", "shift COMMA", () -> review.nudge(0, -STEP_SECONDS)),
            Actions.of("End Later", "shift PERIOD", () -> review.nudge(0, STEP_SECONDS)));
    // A key never changes a mark that is out of sight.
    Runnable enable =
        () -> {
          boolean inView =
              review
                  .current
                  .get()
                  .map(find -> find.recording().name())
                  .filter(
                      name ->
                          workbench
                              .recordingOnShow()
                              .get()
                              .filter(shown -> shown.key().equals(name))
                              .isPresent())
                  .isPresent();
          onFind.forEach(action -> action.setEnabled(inView));
        };
    review.current.watch(find -> enable.run());
    workbench.recordingOnShow().watch(shown -> enable.run());
  }

  List<Action> all() {
    return Stream.concat(Stream.of(mark), onFind.stream()).toList();
  }
}
