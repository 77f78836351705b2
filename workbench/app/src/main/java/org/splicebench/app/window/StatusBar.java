package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Focus;
import org.splicebench.api.Watched;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Glyph;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.work.BackgroundJobs;
import org.splicebench.select.Join;
import org.splicebench.take.Synthesis;

/** What is under the pointer, what is selected, messages, and the progress of long work. */
final class StatusBar extends JPanel implements AutoCloseable {
  private static final int POLL_MILLIS = 100;

  private final JProgressBar progress = new JProgressBar(0, 100);
  private final JLabel stage = Text.muted("");
  private final JButton cancel;
  private final Timer poll;

  StatusBar(Desk desk, Watched<String> readout) {
    super(new MigLayout("insets 2 8 2 8, gapx 12, hidemode 3, fillx", "", "[22!]"));
    JLabel selection = Text.literal(new JLabel());
    selection.setName("selection");
    desk.stage()
        .revision()
        .watch(
            revision ->
                selection.setText(
                    desk.stage()
                        .scene()
                        .map(scene -> describe(scene, desk.stage().focus()))
                        .orElse("")));
    JLabel pointer = Text.muted("");
    pointer.setName("message");
    readout.watch(text -> pointer.setText(text.isEmpty() ? desk.message().get() : text));
    desk.message()
        .watch(
            text -> {
              pointer.setText(text);
              pointer.setToolTipText(text.isEmpty() ? null : Text.tooltip(text));
            });
    JLabel silent = new JLabel("No sound device");
    silent.setName("no sound");
    silent.setToolTipText(
        Text.tooltip(
            "No sound output could be opened. All else works, and File > Export WAV saves the sound. Playing tries the device again."));
    silent.putClientProperty(
        FlatClientProperties.STYLE,
        "[light]foreground: #B3261E; [dark]foreground: #FF8A80; font: bold");
    desk.player().deviceMissing().watch(silent::setVisible);
    cancel =
        Actions.button(Actions.of("Cancel", "", desk.jobs()::cancelSlow), "cancel", "", "Cancel");
    cancel.setIcon(Glyph.CLOSE);
    cancel.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    progress.setName("progress");
    add(selection, "wmin 0");
    add(pointer, "growx, pushx, w 0:0:");
    add(stage);
    add(progress, "w 160!");
    add(cancel);
    add(silent);
    poll = new Timer(POLL_MILLIS, event -> showProgress(desk.jobs().slowest()));
    showProgress(Optional.empty());
    poll.start();
  }

  @Override
  public void close() {
    poll.stop();
  }

  private void showProgress(Optional<BackgroundJobs.Status> status) {
    List.of(stage, progress, cancel).forEach(part -> part.setVisible(status.isPresent()));
    status.ifPresent(
        now -> {
          stage.setText(now.stage());
          progress.setValue((int) (100 * now.fraction()));
        });
  }

  private static String describe(Scene scene, Focus focus) {
    Synthesis synthesis = scene.synthesis().orElse(null);
    if (synthesis != null && focus.hasJoin()) {
      Join join = synthesis.selection().joins().get(focus.join());
      List<Integer> artificial = synthesis.artificialJoins();
      if (synthesis.rendering().removes(focus.join())) {
        return "This join is cut out";
      }
      return join.natural()
          ? "Natural join: " + join.units().phones() + ", cost 0"
          : "Join "
              + (artificial.indexOf(focus.join()) + 1)
              + " of "
              + artificial.size()
              + ": "
              + join.units().phones()
              + ", cost "
              + Text.fixed(join.cost().total(), 2);
    }
    if (synthesis != null && focus.hasUnit()) {
      return synthesis.target().slots().get(focus.slot()).shown()
          + ": target cost "
          + Text.fixed(synthesis.selection().targetCosts().get(focus.slot()).total(), 2);
    }
    if (focus.hasStretch()) {
      return Text.fixed(focus.startSeconds(), 3)
          + " to "
          + Text.fixed(focus.endSeconds(), 3)
          + " s ("
          + Text.fixed(1000 * (focus.endSeconds() - focus.startSeconds()), 1)
          + " ms)";
    }
    return Text.fixed(scene.audio().seconds(), 2)
        + " s"
        + (synthesis == null
            ? ""
            : ", "
                + Text.count(synthesis.artificialJoins().size(), "artificial join")
                + ", total cost "
                + Text.fixed(synthesis.selection().totalCost(), 2));
  }
}
