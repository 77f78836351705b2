package org.splicebench.app.window;

import java.awt.Color;
import java.awt.Graphics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Source;
import org.splicebench.app.model.Stage;
import org.splicebench.app.model.Viewport;
import org.splicebench.app.timeline.Timeline;

/** The timeline with its scroll bar and banners, or else why there is nothing to show yet. */
final class StagePanel extends JPanel {
  private static final int SCROLL_STEPS = 1_000_000_000;

  private final Desk desk;
  private final Stage stage;
  private final Timeline timeline;
  private final JScrollBar scroll = new JScrollBar(JScrollBar.HORIZONTAL);
  private final JTextArea notices = Text.paragraph("");
  private final JPanel noticeBanner = banner(Palette::warning);
  private final JLabel sourceName = Text.literal(new JLabel());
  private final JButton useAsTarget;
  private final JPanel sourceBanner = banner(Palette::accent);
  private final JTextArea waiting = Text.paragraph("");
  private final JPanel remedies = new JPanel(new MigLayout("insets 0"));
  private final JButton offer;
  private final JLabel offerText = new JLabel();
  private final JPanel offerBanner = banner(Palette::accent);
  private boolean updating;

  StagePanel(Desk desk, Timeline timeline, SessionFiles files, JComponent labelBar, Action align) {
    super(new MigLayout("insets 0, gap 0, fill, wrap, hidemode 3", "[grow, fill]"));
    this.desk = desk;
    this.stage = desk.stage();
    this.timeline = timeline;
    notices.setName("notices");
    noticeBanner.add(notices, "growx, pushx, wmin 0, hmax 56");
    sourceName.setName("source name");
    useAsTarget =
        Actions.button(
            Actions.of(
                "Use as Target",
                "",
                () -> stage.source().flatMap(Source::asTarget).ifPresent(desk::say)),
            "use as target",
            "Use as target",
            "Synthesise this recording's phones, durations and F0 with the voice");
    sourceBanner.add(sourceName, "growx, pushx, wmin 0");
    sourceBanner.add(useAsTarget);
    sourceBanner.add(
        Actions.button(
            Actions.of("Back to Take", "BACK_SPACE", stage::showTake),
            "back to take",
            "Back to take",
            "Show the take again"));
    waiting.setName("waiting");
    remedies.setOpaque(false);
    offer =
        Actions.button(
            align,
            "align now",
            "Align them now",
            "Train on these recordings, and label their words and phones");
    remedies.add(offer, "hidemode 3");
    offerBanner.add(offerText, "growx, pushx, wmin 0");
    offerBanner.add(
        Actions.button(
            align,
            "align the rest",
            "Align them now",
            "The labelled recordings seed the training, and keep their labels"));
    JButton retry =
        Actions.button(
            Actions.of("Try Again", "", desk.pipeline()::retry),
            "retry",
            "Try again",
            "Open the voice again");
    JButton locate =
        Actions.button(
            Actions.of("Locate Voice", "", files.voice()::locateVoice),
            "locate",
            "Locate the voice…",
            "Choose the folder that holds this session's recordings");
    for (JButton remedy : List.of(retry, locate)) {
      remedies.add(remedy, "hidemode 3");
      desk.aligning().unlabelled().watch(count -> remedy.setVisible(count == 0));
    }
    // The timeline stays in place, empty, so that it can hold the keyboard focus.
    timeline.setLayout(new MigLayout("align center center, wrap, hidemode 3"));
    timeline.add(waiting, "w 100:460:460");
    timeline.add(remedies);
    add(sourceBanner);
    add(labelBar, "wmin 0");
    add(noticeBanner);
    add(offerBanner);
    add(timeline, "growy, pushy, h 0:100:");
    add(scroll);
    scroll.setName("scroll");
    scroll.addAdjustmentListener(event -> scrollTo(event.getValue()));
    stage.revision().watch(revision -> update());
    desk.pipeline().problem().watch(problem -> update());
    desk.voice().watch(voice -> update());
    desk.aligning().unlabelled().watch(count -> update());
    desk.aligning().running().watch(running -> update());
  }

  void addSourceAction(Action action) {
    String name = String.valueOf(action.getValue(Action.NAME));
    sourceBanner.add(
        Actions.button(
            action, name, name, Objects.toString(action.getValue(Action.SHORT_DESCRIPTION), name)),
        "",
        sourceBanner.getComponentZOrder(useAsTarget));
  }

  private void update() {
    Optional<Source> source = stage.source();
    sourceBanner.setVisible(source.isPresent());
    source.ifPresent(
        shown ->
            sourceName.setText(
                "Recording: "
                    + shown.scene().title()
                    + (desk.labelEditor().corrected() ? " (labels from this session)" : "")));
    useAsTarget.setVisible(source.flatMap(Source::asTarget).isPresent());
    String text =
        Stream.concat(
                desk.pipeline().voiceWarning().stream(),
                stage.scene().flatMap(Scene::synthesis).stream()
                    .flatMap(synthesis -> synthesis.notices().stream()))
            .collect(Collectors.joining(" "));
    setText(notices, text);
    noticeBanner.setVisible(!text.isEmpty());
    int unlabelled = desk.aligning().unlabelled().get();
    boolean aligning = desk.aligning().running().get();
    offerText.setText(
        Text.count(unlabelled, "recording")
            + (unlabelled == 1 ? " has" : " have")
            + " text but no phone labels.");
    offerBanner.setVisible(
        unlabelled > 0 && !aligning && source.isEmpty() && desk.voice().get().isPresent());
    offer.setVisible(unlabelled > 0);
    String problem =
        desk.voice().get().isPresent()
            ? desk.pipeline().problem().get()
            : aligning
                ? "Aligning…"
                : unlabelled > 0
                    ? offerText.getText()
                        + "\n\nSplicebench can find their words and phones itself, in any language. It takes about a second for each minute of speech, and no file is changed."
                    : desk.pipeline().problem().get();
    boolean empty = stage.scene().isEmpty();
    waiting.setVisible(empty);
    setText(
        waiting,
        !problem.isEmpty()
            ? problem
            : desk.voice().get().isPresent()
                ? "Synthesising…"
                : "Opening the voice…\n\nThe first time, each recording is analysed. After that it opens at once.");
    remedies.setVisible(empty && !aligning && !problem.isEmpty() && desk.voice().get().isEmpty());
    updateScrollBar();
  }

  private static void setText(JTextArea area, String text) {
    if (!area.getText().equals(text)) {
      area.setText(text);
    }
  }

  private void updateScrollBar() {
    double total = stage.scene().map(scene -> scene.audio().seconds()).orElse(1.0);
    Viewport view = stage.viewport();
    int extent = (int) Math.max(1, Math.round(SCROLL_STEPS * Math.min(1, view.seconds() / total)));
    updating = true;
    scroll.setValues((int) (SCROLL_STEPS * view.startSeconds() / total), extent, 0, SCROLL_STEPS);
    scroll.setUnitIncrement(Math.max(1, extent / 10));
    scroll.setBlockIncrement(extent);
    scroll.setEnabled(extent < SCROLL_STEPS);
    updating = false;
  }

  private void scrollTo(int value) {
    if (!updating) {
      stage
          .scene()
          .ifPresent(
              scene ->
                  stage.setViewport(
                      stage
                          .viewport()
                          .movedBy(
                              scene.audio().seconds() * value / SCROLL_STEPS
                                  - stage.viewport().startSeconds())));
      timeline.repaint();
    }
  }

  private static JPanel banner(Supplier<Color> colour) {
    return new JPanel(new MigLayout("insets 3 8 3 4, fillx, hidemode 3")) {
      @Override
      protected void paintComponent(Graphics g) {
        g.setColor(Palette.tint(colour.get(), 0.22));
        g.fillRect(0, 0, getWidth(), getHeight());
      }
    };
  }
}
