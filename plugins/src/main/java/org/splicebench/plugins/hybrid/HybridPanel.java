package org.splicebench.plugins.hybrid;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.splicebench.api.Focus;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.hybrid.Acoustics;
import org.splicebench.hybrid.Course;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.hybrid.NaturalPhone;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;

/**
 * The selected phone's trajectories, its cluster, and its candidates with and without compensation.
 */
final class HybridPanel extends JPanel {
  private static final List<Column<NaturalPhone>> MEMBERS =
      List.of(
          Column.text(
              "Cluster",
              "The members of the chosen phone's cluster, by their words. Click one to hear it",
              84,
              HybridPanel::name),
          new Column<>("ms", "Its length", 34, 0, 0, phone -> 1000 * phone.seconds()));
  private static final List<Column<PhoneStudy.Rival>> RIVALS =
      List.of(
          Column.text(
              "Candidate",
              "The one in use is selected. Click one to hear it",
              84,
              rival -> name(rival.phone())),
          new Column<>(
              "In", "Its cluster, from the nearest", 26, 0, 0, rival -> (double) rival.cluster()),
          new Column<>(
              "Plain",
              "Its distance in dB from the HMM's trajectory; a dash if the plain hybrid leaves it out",
              44,
              2,
              0,
              PhoneStudy.Rival::plainDb),
          new Column<>(
              "Comp.",
              "Its distance in dB from the compensated trajectory; a dash if the compensated hybrid leaves it out",
              48,
              2,
              0,
              PhoneStudy.Rival::compensatedDb));

  private final Workbench workbench;
  private final Picker<Integer> coefficient =
      new Picker<Integer>(
              "hybrid coefficient",
              "The mel-cepstral coefficient that is drawn. c0 is the level; the higher ones are the most over-smoothed",
              chosen -> draw())
          .offering(IntStream.rangeClosed(0, Acoustics.ORDER).boxed().toList(), m -> "c" + m);
  private final LineChart trajectories =
      new LineChart("hybrid trajectories", "Time (states)", "Coefficient");
  private final LineChart residuals =
      new LineChart("hybrid residuals", "Time (states)", "Residual");
  private final RowTable<NaturalPhone> members = new RowTable<>("cluster members");
  private final RowTable<PhoneStudy.Rival> rivals = new RowTable<>("hybrid candidates");
  private final JLabel summary = Text.literal(Text.muted(""));
  private final Placeholder placeholder;
  private Optional<PhoneStudy> shown = Optional.empty();

  HybridPanel(Workbench workbench, Views views) {
    super(
        new MigLayout(
            "insets 5 8 4 8, fill, gapy 3",
            "[pref!][pref!][0:0:, grow, fill]",
            "[][0:60:, grow, fill]"));
    this.workbench = workbench;
    coefficient.setValue(3);
    add(new HybridControls(workbench, views));
    add(coefficient);
    add(summary, "w 0:0:, wrap");
    JPanel content =
        new JPanel(
            new MigLayout(
                "insets 0, fill, gap 2",
                "[0:400:, grow 60, fill][0:220:, grow 30, fill][150!, fill][240!, fill]",
                "[0:0:, grow, fill]"));
    Stream.of(trajectories, residuals, new JScrollPane(members), new JScrollPane(rivals))
        .forEach(content::add);
    for (LineChart chart : List.of(trajectories, residuals)) {
      chart.plot().getDomainAxis().setRange(0, Course.STATES);
      chart.plot().getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
      IntStream.range(1, Course.STATES)
          .forEach(
              edge ->
                  chart
                      .plot()
                      .addDomainMarker(new ValueMarker(edge, Color.GRAY, new BasicStroke(0.7f))));
    }
    residuals.plot().setRangeZeroBaselineVisible(true);
    placeholder = new Placeholder(content);
    add(placeholder, "span, growx, w 0:0:");
    members.onChosen(this::play);
    rivals.onChosen(rival -> play(rival.phone()));
    WhenShown updates = new WhenShown(this, this::refresh);
    Stream.of(workbench.synthesis(), workbench.focus())
        .forEach(watched -> watched.watch(value -> updates.changed()));
  }

  private static String name(NaturalPhone phone) {
    return phone.first().phone().word().isEmpty()
        ? phone.first().recording().name()
        : phone.first().phone().word();
  }

  private void refresh() {
    Optional<Synthesis> said = workbench.synthesis().get();
    Optional<Hybrid> settings = said.map(Synthesis::take).flatMap(Hybrid::of);
    Optional<Synthesiser> voice = workbench.voice().get();
    if (said.isEmpty() || settings.isEmpty() || voice.isEmpty()) {
      workbench.jobs().cancel(this);
      clear("Choose a system above. It is trained on this voice the first time, and then kept.");
      return;
    }
    int phone = selectedPhone(said.get(), voice.get());
    workbench
        .jobs()
        .startSoon(
            this,
            progress ->
                PhoneStudy.of(voice.get(), said.get().take(), settings.get(), phone, progress),
            this::fill,
            this::clear);
  }

  /** With nothing selected, the longest vowel. */
  private int selectedPhone(Synthesis said, Synthesiser voice) {
    Focus focus = workbench.focus().get();
    List<HalfPhone> slots = said.target().slots();
    return (focus.hasUnit()
            ? Math.min(slots.size() - 1, focus.slot())
            : !focus.equals(Focus.NONE)
                ? said.rendering().slotAt((focus.startSeconds() + focus.endSeconds()) / 2)
                : IntStream.range(0, slots.size())
                    .boxed()
                    .filter(
                        slot ->
                            voice.corpus().phoneSet().phoneClass(slots.get(slot).phone().id())
                                == PhoneClass.VOWEL)
                    .max(Comparator.comparingDouble(slot -> slots.get(slot).seconds()))
                    .orElse(0))
        / 2;
  }

  private void clear(String hint) {
    shown = Optional.empty();
    summary.setText("");
    placeholder.showHint(hint);
  }

  private void fill(PhoneStudy study) {
    shown = Optional.of(study);
    summary.setText(study.summary());
    summary.setToolTipText(
        Text.tooltip(study.summary() + " Click a phone on the timeline to see it here."));
    members.show(MEMBERS, study.chosen().cluster().members());
    members.selectWhere(study.chosen().phone()::equals);
    rivals.show(RIVALS, study.rivals());
    rivals.selectWhere(rival -> rival.phone().equals(study.chosen().phone()));
    draw();
    placeholder.showContent();
  }

  private void draw() {
    shown.ifPresent(
        study -> {
          trajectories.setLines(study.trajectories(coefficient.value()));
          trajectories.plot().getRangeAxis().setLabel("c" + coefficient.value() + " (nats)");
          residuals.setLines(study.residualLines(coefficient.value()));
        });
  }

  private void play(NaturalPhone phone) {
    workbench.jobs().start(members, progress -> phone.audio(), workbench::play, workbench::tell);
  }
}
