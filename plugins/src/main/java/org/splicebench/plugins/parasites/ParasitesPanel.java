package org.splicebench.plugins.parasites;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.parasite.Detector;
import org.splicebench.parasite.Kind;

/** The round of marking, training, finding and reviewing, with the scores beside it. */
final class ParasitesPanel extends JPanel {
  private static final List<Column<Find>> COLUMNS =
      List.of(
          Column.text(
              "State",
              "Y accepts the selected find and X rejects it. Comma and full stop move its start, and with Shift its end. Takes treat all but the rejected",
              66,
              find ->
                  switch (find.mark().state()) {
                    case FOUND -> "to review";
                    case ACCEPTED -> "accepted";
                    case REJECTED -> "rejected";
                  }),
          Column.text("Kind", "The kind of parasite", 54, find -> find.mark().kind()),
          new Column<>(
              "p", "The detector's probability", 36, 2, 0, find -> find.mark().probability()),
          new Column<>(
              "ms", "Its length", 34, 0, 0, find -> 1000 * find.mark().interval().seconds()),
          Column.text("Word", "The nearest word", 64, Find::word),
          Column.text(
              "Recording", "Click one to see and hear it", 80, find -> find.recording().name()));

  private final Kinds kinds;
  private final Review review;
  private final RowTable<Find> table = new RowTable<>("parasite finds");
  private final Placeholder list = new Placeholder(new JScrollPane(table));
  private final Picker<String> kind;

  ParasitesPanel(
      Workbench workbench, Views views, Kinds kinds, Detection detection, ReviewActions actions) {
    super(
        new MigLayout(
            "insets 5 8 4 8, fill, gap 6 3",
            "[0:390:, grow 40, fill][0:600:, grow 60, fill]",
            "[][][0:60:, grow, fill][]"));
    this.kinds = kinds;
    review = actions.review;
    kind =
        new Picker<>(
            "parasite kind",
            "The kind that Mark gives. PRG is preglottalization, POG postglottalization, SCHWA an epenthetic schwa",
            kinds.chosen::set);
    Picker<Detector> detector =
        new Picker<Detector>(
                "detector",
                "A ball vector machine on TRAPS features, or hidden Markov models. The boundaries always come from the HMMs",
                chosen -> {})
            .offering(List.of(Detector.BVM, Detector.HMM), Detector::name);
    JButton save =
        Bar.button(
            "Save model…",
            "Keep the trained model, for other recordings or the command line",
            detection::save);
    detection.model.watch(model -> save.setEnabled(model.isPresent()));
    JLabel state = Text.literal(Text.muted(""));
    state.setName("parasite state");
    detection.state.watch(
        text -> {
          state.setText(text);
          state.setToolTipText(Text.tooltip(text));
        });
    add(
        Bar.of(
            kind,
            Bar.button(
                "Kinds…",
                "Add a kind of your own, or change where one may lie",
                () -> kinds.edit(this, views::showError)),
            Actions.button(
                actions.mark,
                "mark parasite",
                "Mark",
                "Mark the selection in a recording as this kind"),
            Actions.button(
                actions.accept, "accept find", "Accept", "It is a parasite; go to the next"),
            Actions.button(actions.reject, "reject find", "Reject", "It is none; go to the next")));
    add(
        Bar.of(
            Bar.button(
                "Train",
                "Learn from the accepted and rejected marks. Five of a kind are needed",
                detection::train),
            detector,
            Bar.button(
                "Find in corpus",
                "Run the detector over every recording. Reviewed marks stay",
                () -> detection.find(detector.value())),
            Bar.button("Open model…", "Use a model that was saved earlier", detection::open),
            save),
        "wrap");
    add(state, "span, w 0:0:");
    add(list);
    add(ScoresTable.of(detection.scores), "wrap");
    add(new TreatmentBar(workbench, views, detection.state::set), "span, wmin 0");
    table.onChosen(review::open);
    // The keys that review a find must not be typed into a text field.
    review.current.watch(find -> SwingUtilities.invokeLater(table::requestFocusInWindow));
    WhenShown updates = new WhenShown(this, this::refresh);
    Variable<List<Object>> makings = new Variable<>(List.of());
    workbench
        .session()
        .watch(
            session ->
                makings.set(List.of(session.labels(), session.settings(ParasitesPlugin.ID))));
    Stream.of(makings, workbench.voice(), review.current, kinds.chosen)
        .forEach(watched -> watched.watch(value -> updates.changed()));
  }

  private void refresh() {
    kind.offering(kinds.all().stream().map(Kind::name).toList(), name -> name)
        .setValue(kinds.chosen.get());
    List<Find> finds = review.finds();
    table.show(COLUMNS, finds);
    table.selectWhere(find -> review.current.get().filter(find::sameAs).isPresent());
    if (finds.isEmpty()) {
      list.showHint("Press \"Find in corpus\", or select a sound and press M.");
    } else {
      list.showContent();
    }
  }
}
