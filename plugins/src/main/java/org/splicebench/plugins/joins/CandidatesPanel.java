package org.splicebench.plugins.joins;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Focus;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Glyph;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.select.Candidate;
import org.splicebench.select.Choices;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;

/**
 * The units that could fill the selected slot: why each lost, how it sounds, and pinning and
 * banning.
 */
final class CandidatesPanel extends JPanel {
  private final Workbench workbench;
  private final Audition audition;
  private final RowTable<Candidate> table = new RowTable<>("candidates");
  private final JToggleButton left = side("left unit", 0);
  private final JToggleButton right = side("right unit", 1);
  private final JLabel summary = Text.muted("");
  private final Placeholder placeholder;
  private final List<Action> actions = new ArrayList<>();
  private final JButton pin;
  private final JButton ban;
  private @Nullable Shortlist shown;

  CandidatesPanel(Workbench workbench) {
    super(new BorderLayout());
    this.workbench = workbench;
    audition = new Audition(workbench);
    JPanel bar = new JPanel(new MigLayout("insets 3 6 3 6, gap 4, hidemode 3, fillx"));
    bar.add(left);
    bar.add(right);
    bar.add(summary, "growx, pushx, w 0:0:, gapleft 6");
    JButton context =
        Actions.button(
            action("Play in Context", "C", audition::inContext),
            "play in context",
            "In context",
            "Hear the take around this unit as it would be if pinned. Clicking a row does the same");
    JButton alone =
        Actions.button(
            action("Play Alone", "U", (list, unit) -> audition.alone(unit)),
            "play alone",
            "Alone",
            "Hear only this unit");
    Stream.of(context, alone).forEach(button -> button.setIcon(Glyph.PLAY));
    pin =
        Actions.button(
            action("Pin or Unpin", "P", this::togglePin),
            "pin",
            "Pin",
            "Use this unit here, whatever it costs");
    ban =
        Actions.button(
            action("Ban or Allow", "B", this::toggleBan),
            "ban",
            "Ban",
            "Never use this unit in this take");
    JButton source =
        Actions.button(
            action(
                "Show in Source Recording",
                "G",
                (list, unit) ->
                    workbench.showSource(
                        unit.recording(), unit.start().seconds(), unit.end().seconds())),
            "source",
            "Source",
            "Show the unit in its recording");
    Stream.of(context, alone, pin, ban, source).forEach(button -> bar.add(button, "wmin 56"));
    JPanel content = new JPanel(new BorderLayout());
    content.add(bar, BorderLayout.NORTH);
    content.add(new JScrollPane(table));
    placeholder = new Placeholder(content);
    add(placeholder);
    table.getSelectionModel().addListSelectionListener(event -> updateButtons());
    table.onChosen(row -> withSelected(audition::inContext));
    WhenShown updates = new WhenShown(this, this::refresh);
    workbench.synthesis().watch(synthesis -> updates.changed());
    workbench.focus().watch(focus -> updates.changed());
    addHierarchyListener(event -> updateButtons());
  }

  /** What can be done with the selected candidate. */
  List<Action> actions() {
    return actions;
  }

  private JToggleButton side(String name, int offset) {
    JToggleButton button = Text.literal(new JToggleButton());
    button.setName(name);
    button.setRequestFocusEnabled(false);
    button.setToolTipText("Show the candidates for the " + name + " of the join");
    button.addActionListener(
        event -> {
          Focus focus = workbench.focus().get();
          workbench.select(focus.hasJoin() ? focus.withSlot(focus.join() + offset) : focus);
          button.setSelected(true);
        });
    return button;
  }

  private Action action(String name, String key, BiConsumer<Shortlist, Unit> work) {
    Action action = Actions.of(name, key, () -> withSelected(work));
    actions.add(action);
    return action;
  }

  private void withSelected(BiConsumer<Shortlist, Unit> work) {
    Shortlist list = shown;
    // A list of another slot or sentence may linger for a moment; it must not be acted on.
    if (list != null
        && list.slot() == workbench.focus().get().slot()
        && list.synthesis().take().prompt().equals(workbench.session().get().take().prompt())) {
      table.selected().ifPresent(row -> work.accept(list, row.unit()));
    }
  }

  private void togglePin(Shortlist list, Unit unit) {
    boolean pinned = workbench.session().get().take().choices().isPinned(list.slot(), unit);
    choose(
        pinned ? "Unpin Unit" : "Pin Unit",
        choices -> pinned ? choices.unpin(list.slot()) : choices.pin(list.slot(), unit));
  }

  private void toggleBan(Shortlist list, Unit unit) {
    boolean banned = workbench.session().get().take().choices().isBanned(unit);
    choose(
        banned ? "Allow Unit" : "Ban Unit",
        choices -> banned ? choices.unban(unit) : choices.ban(unit));
  }

  private void choose(String name, UnaryOperator<Choices> change) {
    audition.cancel();
    workbench.editTake(name, take -> take.withChoices(change.apply(take.choices())));
    workbench.playTake();
  }

  private void refresh() {
    Optional<Synthesis> synthesis = workbench.synthesis().get();
    Optional<Synthesiser> voice = workbench.voice().get();
    int slot = workbench.focus().get().slot();
    if (synthesis.isEmpty()
        || voice.isEmpty()
        || slot < 0
        || slot >= synthesis.get().selection().units().size()) {
      workbench.jobs().cancel(this);
      clear(
          "Click a join (an orange mark) or a unit on the timeline to see what else could stand there. New here? Open the Lessons tab.");
      return;
    }
    labelSides(synthesis.get(), workbench.focus().get());
    workbench
        .jobs()
        .startSoon(
            this,
            progress ->
                new Shortlist(
                    synthesis.get(),
                    slot,
                    voice.get().candidates(synthesis.get().take(), slot, progress)),
            list -> fill(list, voice.get().corpus()),
            this::clear);
  }

  private void clear(String hint) {
    shown = null;
    placeholder.showHint(hint);
    updateButtons();
  }

  private void labelSides(Synthesis synthesis, Focus focus) {
    IntFunction<String> name = slot -> synthesis.target().slots().get(slot).shown();
    left.setVisible(focus.hasJoin());
    left.setSelected(focus.slot() == focus.join());
    right.setSelected(!left.isSelected());
    left.setText(focus.hasJoin() ? "Left: " + name.apply(focus.join()) : "");
    right.setText(
        focus.hasJoin() ? "Right: " + name.apply(focus.join() + 1) : name.apply(focus.slot()));
  }

  private void fill(Shortlist list, Corpus corpus) {
    if (list.candidates().isEmpty()) {
      clear(
          "This take is not made by ordinary selection. The panel that made it shows what else could stand here.");
      return;
    }
    // The user's row stays selected when a pin or ban changes the list; otherwise follow the unit
    // in use.
    boolean byHand =
        shown != null
            && shown.slot() == list.slot()
            && !shown.synthesis().take().choices().equals(list.synthesis().take().choices());
    Unit wanted =
        table
            .selected()
            .filter(row -> byHand && (list.isBanned(row.unit()) || list.isPinned(row.unit())))
            .map(Candidate::unit)
            .orElse(list.inUse());
    shown = list;
    summary.setText(list.summary(corpus));
    summary.setToolTipText(Text.tooltip(summary.getText()));
    placeholder.showContent();
    table.show(list.columns(corpus, workbench.catalogue().costs()), list.candidates());
    table.selectWhere(row -> row.unit().index() == wanted.index());
    updateButtons();
  }

  private void updateButtons() {
    Shortlist list = shown;
    Optional<Unit> unit = list == null ? Optional.empty() : table.selected().map(Candidate::unit);
    actions.forEach(action -> action.setEnabled(unit.isPresent() && isShowing()));
    pin.setText(list != null && unit.filter(list::isPinned).isPresent() ? "Unpin" : "Pin");
    ban.setText(list != null && unit.filter(list::isBanned).isPresent() ? "Allow" : "Ban");
  }
}
