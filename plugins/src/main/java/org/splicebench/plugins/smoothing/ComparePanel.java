package org.splicebench.plugins.smoothing;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Comparison;
import org.splicebench.api.Session;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Glyph;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.render.Crossfade;
import org.splicebench.render.PlainJoin;
import org.splicebench.repair.SpectralSmoother;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Takes of one sentence, and its natural recording, to be compared by eye and by ear. */
final class ComparePanel extends JPanel {
  private static final List<String> VARIANTS =
      List.of(
          PlainJoin.NAME,
          Crossfade.NAME,
          SpectralSmoother.LINEAR.name(),
          SpectralSmoother.FUSION.name());

  private record Request(Synthesiser voice, List<Take> takes) {}

  private final Workbench workbench;
  private final WhenShown updates = new WhenShown(this, this::refresh);
  private final LanePlayer player;
  private final JPanel choices = new JPanel(new MigLayout("insets 0, gap 2"));
  private final JCheckBox blind = new JCheckBox("Blind");
  private final JButton choose;
  private final JLabel verdict = Text.literal(new JLabel());
  private final RowTable<Lane> table = new RowTable<>("comparison");
  private final JPanel figures =
      new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[0:0:, grow, fill]"));
  private final JTextArea caveat =
      Text.paragraph(
          "These takes have different weights, so their costs cannot be compared. The Tune panel tests them on many recordings.");
  private final Placeholder placeholder;

  private List<Lane> lanes = List.of();
  private List<Lane> shown = List.of();
  private String marked = "";
  private long shuffles = System.nanoTime();
  private @Nullable Request requested;

  ComparePanel(Workbench workbench, Views views) {
    super(new BorderLayout());
    this.workbench = workbench;
    player = new LanePlayer(workbench);
    Action play = Actions.of("Play", "SPACE", player::toggle);
    JButton playButton =
        Actions.button(
            play,
            "play lanes",
            "Loop",
            "Loop what is in view, or stop. The number keys switch lanes");
    playButton.setIcon(Glyph.PLAY);
    views.addKey(this, play);
    IntStream.range(0, 9)
        .forEach(
            lane ->
                views.addKey(
                    this, Actions.of("Lane", Integer.toString(lane + 1), () -> player.hear(lane))));
    blind.setName("blind");
    blind.setToolTipText(
        Text.tooltip(
            "Shuffles the lanes, and hides their names, pictures and figures until you have chosen."));
    blind.addActionListener(
        event -> {
          shuffles++;
          verdict.setText("");
          arrange();
        });
    choose =
        Actions.button(
            Actions.of("Choose", "", this::reveal),
            "choose",
            "I prefer this one",
            "Choose the lane that is marked, and see the names");
    verdict.setName("blind choice");
    JPanel bar = new JPanel(new MigLayout("insets 3 8 3 6, gap 4, fillx, hidemode 3"));
    Stream.of(playButton, blind, choose).forEach(bar::add);
    bar.add(choices, "wmin 0, gapleft 8");
    bar.add(verdict, "growx, pushx, wmin pref, gapleft 6");
    bar.add(
        Actions.button(
            Actions.of("Smoothing Variants", "", this::makeVariants),
            "variants",
            "Try four smoothers",
            "Compare the present take plain, crossfaded, linearly smoothed and fused"));
    JPanel content =
        new JPanel(
            new MigLayout(
                "insets 0, gap 1, fill, hidemode 3", "[0:0:, grow, fill]", "[0:0:, grow, fill]"));
    content.add(player.stack());
    caveat.setName("unlike weights");
    caveat.putClientProperty(Figure.CAPTION, "");
    figures.add(new JScrollPane(table), "growy, pushy");
    figures.add(caveat, "gap 6 6 2 4");
    content.add(figures, "east, w 360!");
    placeholder = new Placeholder(content);
    add(bar, BorderLayout.NORTH);
    add(placeholder);
    table.onChosen(lane -> player.hear(shown.indexOf(lane)));
    workbench.session().watch(session -> updates.changed());
    updates.follow(workbench.voice(), () -> requested = null);
  }

  private void refresh() {
    Session session = workbench.session().get();
    List<Take> takes = Comparison.takes(session);
    offer(Comparison.alike(session), takes);
    Request request =
        workbench
            .voice()
            .get()
            .filter(voice -> !takes.isEmpty())
            .map(voice -> new Request(voice, takes))
            .orElse(null);
    if (request == null) {
      workbench.jobs().cancel(this);
      fill(List.of());
    } else if (!request.equals(requested)) {
      workbench
          .jobs()
          .startSoon(
              this,
              progress -> Lane.of(takes, request.voice(), progress),
              this::fill,
              message -> {
                requested = null;
                fill(List.of());
                placeholder.showHint(message);
              });
    }
    requested = request;
    markCurrent();
  }

  /** A newly chosen take's lane becomes the one that is heard. */
  private void markCurrent() {
    String name = workbench.session().get().take().name();
    int lane = shown.stream().map(Lane::name).toList().indexOf(name);
    if (lane >= 0 && !name.equals(marked) && !blind.isSelected()) {
      marked = name;
      player.mark(lane);
    }
  }

  private void offer(List<Take> alike, List<Take> takes) {
    choices.removeAll();
    for (Take take : alike) {
      JCheckBox box = Text.literal(new JCheckBox());
      box.setText(take.name());
      box.setName("compare " + take.name());
      box.setSelected(takes.contains(take));
      box.setEnabled(box.isSelected() || takes.size() < Comparison.MOST_TAKES);
      box.addActionListener(
          event ->
              workbench.edit(
                  "Choose Takes to Compare",
                  session ->
                      Comparison.of(
                          session,
                          alike.stream()
                              .filter(
                                  other ->
                                      other.equals(take) ? box.isSelected() : takes.contains(other))
                              .toList())));
      box.setToolTipText(Text.tooltip(take.name()));
      choices.add(box, "wmin 22");
    }
    choices.revalidate();
    choices.repaint();
  }

  private void fill(List<Lane> found) {
    lanes = found;
    verdict.setText("");
    blind.setSelected(blind.isSelected() && found.size() > 1);
    arrange();
    markCurrent();
    if (found.size() < 2) {
      placeholder.showHint(
          "Press \"Try four smoothers\", or copy the take with + and change the copy. Up to four takes of one sentence are compared.");
    } else {
      placeholder.showContent();
    }
  }

  private void arrange() {
    List<Lane> order = new ArrayList<>(lanes);
    if (blind.isSelected()) {
      Collections.shuffle(order, new Random(new SplittableRandom(shuffles).nextLong()));
    }
    display(order);
  }

  private void display(List<Lane> order) {
    shown = order;
    player.setLanes(order, blind.isSelected());
    caveat.setVisible(
        order.stream()
                .flatMap(lane -> lane.synthesis().stream())
                .map(said -> List.of(said.take().costs().weights(), said.take().costs().spectral()))
                .distinct()
                .count()
            > 1);
    choose.setVisible(blind.isSelected());
    choose.setEnabled(order.size() > 1);
    Stream.of(figures, choices).forEach(part -> part.setVisible(!blind.isSelected()));
    table.show(
        List.of(
            Column.text("Take", "The take's name", 90, Lane::name),
            Column.number(
                "Joins",
                "Artificial joins",
                0,
                lane -> lane.synthesis().map(said -> said.artificialJoins().size()).orElse(0)),
            Column.number(
                "Join cost",
                "The sum of the join costs, before any smoothing",
                1,
                lane ->
                    lane.synthesis()
                        .map(
                            said ->
                                said.artificialJoins().stream()
                                    .map(said.selection().joins()::get)
                                    .mapToDouble(join -> join.cost().total())
                                    .sum())
                        .orElse(Double.NaN)),
            Column.number(
                "Total",
                "Join and target costs together",
                1,
                lane ->
                    lane.synthesis().map(said -> said.selection().totalCost()).orElse(Double.NaN)),
            Column.number(
                "Step",
                "How far the spectrum of the finished sound moves across an artificial join, on average, in dB. No weight enters into it.",
                2,
                Lane::stepDb),
            Column.number(
                "To natural",
                "The mel-cepstral distance in dB from the natural recording. There is one when a recording is the target.",
                2,
                Lane::fromNaturalDb)),
        order);
    revalidate();
  }

  private void reveal() {
    verdict.setText("You chose " + shown.get(player.heard()).name() + ".");
    blind.setSelected(false);
    int chosen = lanes.indexOf(shown.get(player.heard()));
    player.keepHearing(chosen);
    arrange();
  }

  private void makeVariants() {
    workbench.edit(
        "Smoothing Variants",
        session ->
            Comparison.ofVariants(
                session,
                VARIANTS.stream()
                    .map(
                        smoothing ->
                            session
                                .take()
                                .withName(smoothing.equals(PlainJoin.NAME) ? "plain" : smoothing)
                                .withSmoothing(smoothing)
                                .withRepairs(session.take().repairs().withJoins(List.of())))
                    .toList()));
  }
}
