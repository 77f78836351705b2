package org.splicebench.plugins.smoothing;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.corpus.UnitPair;
import org.splicebench.render.Smoother;
import org.splicebench.repair.FusionUnit;
import org.splicebench.repair.JoinRepair;
import org.splicebench.repair.Region;
import org.splicebench.repair.Treatment;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;

/** What the repair did at the selected join, and the choices for that join alone. */
final class SmoothingPanel extends JPanel {
  private final Workbench workbench;
  private final RepairPlot plot;
  private final JLabel outcome = Text.literal(new JLabel());
  private final Picker<Optional<String>> method;
  private final Picker<Optional<FusionUnit>> unit;
  private final JButton hearUnit;
  private final Placeholder placeholder;
  private @Nullable RepairView view;

  SmoothingPanel(Workbench workbench, Views views) {
    super(new BorderLayout());
    this.workbench = workbench;
    plot = new RepairPlot(workbench::play);
    outcome.setName("repair outcome");
    method =
        new Picker<>(
            "join smoothing",
            "The smoother for this join alone",
            picked ->
                choose(
                    "Smooth One Join",
                    old -> new JoinRepair(old.join(), picked, old.fusionUnit())));
    method.offering(
        Stream.concat(
                Stream.of(Optional.<String>empty()),
                workbench.catalogue().smoothers().stream()
                    .map(smoother -> Optional.of(smoother.name())))
            .toList(),
        name -> name.map(this::label).orElse("As all joins"));
    unit =
        new Picker<>(
            "fusion unit",
            "The fusion unit for this join: the word, its recording, and its distance from the target's context",
            picked ->
                choose(
                    "Pick Fusion Unit",
                    old ->
                        new JoinRepair(
                            old.join(), old.smoothing(), picked.map(one -> one.centre().ref()))));
    hearUnit =
        player(
            "Unit",
            "Hear the fusion unit, or the best of those averaged, in its recording",
            shown -> {
              FusionUnit guide = shown.treatment().region().orElseThrow().guides().get(0);
              return guide
                  .recording()
                  .audio(shown.synthesis().audio().rate())
                  .between(guide.secondsAt(-1) - 0.1, guide.secondsAt(1) + 0.1)
                  .faded();
            });
    JPanel bar = new JPanel(new MigLayout("insets 3 8 0 0, gap 4 3, fillx, hidemode 3"));
    bar.add(new JLabel("This join"), "split");
    bar.add(method);
    bar.add(unit, "w 60:240:");
    bar.add(hearUnit, "gapright push");
    bar.add(
        player(
            "Before",
            "Hear the join before its spectrum is smoothed",
            shown -> shown.excerpt(false)));
    bar.add(player("After", "Hear it smoothed", shown -> shown.excerpt(true)), "wrap");
    bar.add(outcome, "growx, w 0:0:, gapbottom 3");
    JPanel content = new JPanel(new BorderLayout());
    content.add(bar, BorderLayout.NORTH);
    content.add(plot);
    placeholder = new Placeholder(content);
    add(placeholder);
    add(new FusionControls(workbench, views), BorderLayout.EAST);
    WhenShown updates = new WhenShown(this, this::refresh);
    workbench.synthesis().watch(synthesis -> updates.changed());
    workbench.focus().watch(focus -> updates.changed());
  }

  private String label(String smoothing) {
    return workbench.catalogue().smoother(smoothing).map(Smoother::label).orElse(smoothing);
  }

  private JButton player(String label, String tip, Function<RepairView, Audio> sound) {
    return Actions.playButton(
        label,
        tip,
        () ->
            Optional.ofNullable(view)
                .ifPresent(
                    shown ->
                        workbench
                            .jobs()
                            .start(
                                plot,
                                progress -> sound.apply(shown),
                                workbench::play,
                                workbench::tell)));
  }

  private void choose(String name, UnaryOperator<JoinRepair> change) {
    Optional.ofNullable(view)
        .map(SmoothingPanel::units)
        .ifPresent(
            units -> {
              workbench.editTake(
                  name,
                  take ->
                      take.withRepairs(
                          take.repairs().with(change.apply(take.repairs().of(units)))));
              workbench.playSelection();
            });
  }

  private void refresh() {
    int join = workbench.focus().get().join();
    Synthesis synthesis = workbench.synthesis().get().orElse(null);
    Synthesiser voice = workbench.voice().get().orElse(null);
    Treatment treatment = synthesis == null ? null : synthesis.repaired().treatments().get(join);
    if (synthesis == null || voice == null || treatment == null) {
      workbench.jobs().cancel(this);
      clear("Click a join on the timeline to see how it is smoothed.");
    } else {
      workbench
          .jobs()
          .startSoon(
              this,
              progress -> RepairView.of(synthesis, join, treatment, voice.fusionUnits()),
              this::fill,
              this::clear);
    }
  }

  private void clear(String hint) {
    view = null;
    placeholder.showHint(hint);
  }

  private void fill(RepairView shown) {
    view = shown;
    Treatment treatment = shown.treatment();
    JoinRepair own = shown.synthesis().take().repairs().of(units(shown));
    List<FusionUnit> guides = treatment.region().map(Region::guides).orElse(List.of());
    method.setValue(own.smoothing());
    int averaged =
        Math.min(treatment.offered().size(), shown.synthesis().take().repairs().fusion().units());
    unit.offering(
        Stream.concat(
                Stream.of(Optional.<FusionUnit>empty()),
                treatment.offered().stream().map(Optional::of))
            .toList(),
        one ->
            one.map(SmoothingPanel::describe)
                .orElse(
                    averaged > 1 ? "Mean of the " + averaged + " best units" : "The best unit"));
    unit.setValue(
        own.fusionUnit()
            .flatMap(
                ref ->
                    guides.stream()
                        .filter(guide -> guides.size() == 1 && guide.centre().is(ref))
                        .findFirst()));
    Stream.of(unit, hearUnit).forEach(part -> part.setVisible(!guides.isEmpty()));
    String extent =
        treatment
            .region()
            .map(
                region ->
                    " over "
                        + Text.fixed(
                            1000.0
                                * (region.end() - region.start())
                                / shown.synthesis().audio().rate(),
                            0)
                        + " ms.")
            .orElse(
                treatment.reason().isEmpty()
                    ? ", which leaves the trajectories as they are."
                    : " instead. " + treatment.reason());
    outcome.setText(units(shown).phones() + ": " + label(treatment.smoothing()) + extent);
    outcome.setToolTipText(Text.tooltip(outcome.getText()));
    plot.setView(shown);
    placeholder.showContent();
  }

  private static UnitPair units(RepairView shown) {
    return shown.synthesis().selection().joins().get(shown.join()).chosen();
  }

  private static String describe(FusionUnit unit) {
    return (unit.first().phone().word().isEmpty() ? "" : unit.first().phone().word() + " · ")
        + unit.recording().name()
        + " · cost "
        + Text.fixed(unit.cost(), 2);
  }
}
