package org.splicebench.plugins.smoothing;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.api.Comparison;
import org.splicebench.api.Focus;
import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Lazy;
import org.splicebench.render.CutOut;
import org.splicebench.take.Synthesis;

/** Adds the choice of smoother, the cut-out, and the Smoothing and Compare panels. */
public final class SmoothingPlugin implements Plugin {
  static final String ID = "smoothing";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public void install(Workbench workbench, Views views) {
    Lazy smoothing = new Lazy(() -> new SmoothingPanel(workbench, views));
    views.addPanel(Views.Dock.RIGHT, "Smoothing", new SmoothingControls(workbench));
    views.addPanel(Views.Dock.BOTTOM_TALL, "Smoothing", smoothing);
    views.addPanel(
        Views.Dock.BOTTOM_TALL,
        Comparison.PANEL,
        new Lazy(() -> new ComparePanel(workbench, views)));
    views.addAction(
        "Join", Actions.of("Show Join's Smoothing", "S", () -> views.reveal(smoothing)));
    Action cut = Actions.of("Cut Out Selection", "DELETE", () -> cutOut(workbench));
    Action restore =
        Actions.of(
            "Restore All Cut-Outs",
            "",
            () ->
                workbench.editTake(
                    "Restore Cut-Outs",
                    take -> take.withRepairs(take.repairs().withCutOuts(List.of()))));
    Runnable enable =
        () -> cut.setEnabled(workbench.focus().get().hasStretch() && workbench.takeOnShow().get());
    workbench.focus().watch(focus -> enable.run());
    workbench.takeOnShow().watch(shown -> enable.run());
    workbench
        .session()
        .watch(session -> restore.setEnabled(!session.take().repairs().cutOuts().isEmpty()));
    views.addAction("Take", cut);
    views.addAction("Take", restore);
  }

  private static void cutOut(Workbench workbench) {
    Focus focus = workbench.focus().get();
    workbench
        .synthesis()
        .get()
        .map(Synthesis::rendering)
        .ifPresent(
            rendering -> {
              double seconds = focus.endSeconds() - focus.startSeconds();
              if (seconds < PitchMarks.UNVOICED_SECONDS
                  || seconds > rendering.audio().seconds() - 2 * PitchMarks.UNVOICED_SECONDS) {
                workbench.tell(
                    "A cut-out runs from one pitch mark to another. Select at least 10 ms, and not the whole take.");
                return;
              }
              CutOut cutOut =
                  new CutOut(
                      rendering.placeAt(focus.startSeconds()),
                      rendering.placeAt(focus.endSeconds()));
              workbench.editTake(
                  "Cut Out",
                  take ->
                      take.withRepairs(
                          take.repairs()
                              .withCutOuts(
                                  Stream.concat(
                                          take.repairs().cutOuts().stream(), Stream.of(cutOut))
                                      .toList())));
              workbench.select(Focus.NONE);
              workbench.playTake();
            });
  }
}
