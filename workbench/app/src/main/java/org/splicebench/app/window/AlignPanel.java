package org.splicebench.app.window;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.splicebench.align.AlignerModel;
import org.splicebench.align.Alignment;
import org.splicebench.align.OddWord;
import org.splicebench.align.Outcome;
import org.splicebench.align.Said;
import org.splicebench.align.Spelling;
import org.splicebench.align.Spoken;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.app.model.Aligning;
import org.splicebench.app.model.Desk;
import org.splicebench.app.store.AlignmentText;
import org.splicebench.io.FileNames;

/**
 * Aligns the voice's folder, and lists what became of each recording and which words were not
 * known.
 */
final class AlignPanel extends JPanel {
  private record Row(
      Spoken spoken,
      int rank,
      String state,
      double confidence,
      String note,
      Optional<Outcome> misfit) {}

  private enum ModelChoice {
    TRAIN,
    SAVED
  }

  private static final List<Column<Row>> COLUMNS =
      List.of(
          Column.text("Recording", "Click one to see it", 130, row -> row.spoken().key()),
          Column.text(
              "State",
              "A misfit's transcript does not fit its sound. A seed has your labels, and the aligner learns from them",
              70,
              Row::state),
          Column.number("Confidence", "The mean over its phones, from 0 to 1", 2, Row::confidence),
          Column.text("Note or text", "What is wrong, or else what is said", 380, Row::note));
  private static final List<Column<OddWord>> WORD_COLUMNS =
      List.of(
          Column.text(
              "Unlisted word",
              "In neither the dictionary nor the lexicon, which leaves regular words to its rules. Click one to see its first recording",
              100,
              OddWord::word),
          Column.number("Times", "How often it occurs", 0, OddWord::count),
          Column.text(
              "Taken as",
              "Guessed from its spelling, or else one phone, spn",
              120,
              word -> word.guess().isEmpty() ? "spn" : word.guess()));

  private final Desk desk;
  private final Dialogs dialogs;
  private final Aligning aligning;
  private final WhenShown refresh = new WhenShown(this, this::survey);
  private final RowTable<Row> table = new RowTable<>("align recordings");
  private final RowTable<OddWord> words = new RowTable<>("unknown words");
  private final JScrollPane wordsPane = new JScrollPane(words);
  private final JLabel summary = Text.literal(new JLabel(" "));
  private final Action run;
  private final Action force;
  private final Picker<ModelChoice> model =
      new Picker<>(
          "align model",
          "Train on these recordings, or use a model that was saved earlier",
          this::chooseModel);
  private List<Row> rows = List.of();

  AlignPanel(Desk desk, Dialogs dialogs, Runnable chooseDictionary, Runnable export) {
    super(
        new MigLayout(
            "insets 6 8 4 8, fill, hidemode 3, gapy 4", "[grow, fill]", "[][][grow, fill]"));
    this.desk = desk;
    this.dialogs = dialogs;
    aligning = desk.aligning();
    run = Actions.of("Align", "", () -> aligning.alignFolder(dialogs::error));
    force =
        Actions.of(
            "Use Anyway", "", () -> table.selected().flatMap(Row::misfit).ifPresent(aligning::use));
    summary.setName("align summary");
    add(controls(chooseDictionary, export), "wmin 0, wrap");
    add(summary, "split 2, growx, wmin 0");
    add(
        Actions.button(
            force,
            "use anyway",
            "Use anyway",
            "Label the selected misfit with its transcript all the same"),
        "growx 0, wrap");
    add(new JScrollPane(table), "split 2, grow, w 0:600:, h 0:60:");
    add(wordsPane, "growx 0, growy, w 280!, h 0:60:");
    table.onChosen(
        row -> {
          force.setEnabled(row.misfit().isPresent());
          open(row.spoken());
        });
    words.onChosen(
        word ->
            rows.stream()
                .map(Row::spoken)
                .filter(spoken -> spoken.key().equals(word.recording()))
                .findFirst()
                .ifPresent(this::open));
    Variable<List<Object>> makings = new Variable<>(List.of());
    desk.session()
        .watch(
            session -> makings.set(List.of(session.corpus(), session.reading(), session.labels())));
    makings.watch(changed -> refresh.changed());
    aligning.running().watch(running -> refresh.changed());
  }

  private JPanel controls(Runnable chooseDictionary, Runnable export) {
    Picker<Spelling> spelling =
        new Picker<Spelling>(
                "align spelling",
                "How the words that your dictionary lacks become phones",
                aligning.spelling()::set)
            .offering(
                List.of(Spelling.values()),
                one ->
                    switch (one) {
                      case AUTO -> "Guess the language";
                      case ENGLISH -> "English words";
                      case PINYIN -> "Mandarin in pinyin";
                      case LETTERS -> "A phone for each letter";
                      case PHONES -> "The text is phones";
                    });
    aligning.spelling().watch(spelling::setValue);
    aligning.savedModel().watch(file -> showModel());
    JButton dictionary =
        Text.literal(
            Actions.button(
                Actions.of("Dictionary", "", chooseDictionary),
                "align dictionary",
                "",
                "A pronouncing dictionary in CMUdict or MFA format. A word may have several lines"));
    desk.session()
        .watch(
            session ->
                dictionary.setText(
                    session.dictionary().map(FileNames::name).orElse("Dictionary…")));
    Action save = Actions.of("Save Model", "", this::saveModel);
    aligning
        .result()
        .watch(result -> save.setEnabled(result.flatMap(Alignment::model).isPresent()));
    Action write = Actions.of("Export TextGrids", "", export);
    desk.session().watch(session -> write.setEnabled(!session.labels().byKey().isEmpty()));
    JPanel bar = new JPanel(new MigLayout("insets 0, fillx"));
    bar.add(
        Actions.button(
            run,
            "align",
            "Align",
            "Label each recording that has text and no phones of yours. Your labels seed the training, and are never changed"));
    bar.add(spelling, "wmin 60");
    bar.add(dictionary, "w 60::160");
    bar.add(model, "w 60::200, pushx");
    bar.add(
        Actions.button(
            save, "save model", "Save model…", "Keep the model, to use it on new recordings"));
    bar.add(
        Actions.button(
            write,
            "export alignment",
            "Export TextGrids…",
            "Write the labels to files. Until then they live in the session"));
    return bar;
  }

  private void showModel() {
    Optional<Path> file = aligning.savedModel().get();
    model.offering(
        List.of(ModelChoice.values()),
        one ->
            one == ModelChoice.TRAIN
                ? "Train a model"
                : file.map(FileNames::name).orElse("Use a saved model…"));
    model.setValue(file.isPresent() ? ModelChoice.SAVED : ModelChoice.TRAIN);
  }

  private void chooseModel(ModelChoice choice) {
    // Later, so that the list is closed before the file chooser opens.
    SwingUtilities.invokeLater(
        () -> {
          aligning
              .savedModel()
              .set(
                  choice == ModelChoice.TRAIN
                      ? Optional.empty()
                      : dialogs
                          .chooseFile("Use a Saved Model", "Aligner models", AlignerModel.EXTENSION)
                          .or(aligning.savedModel()::get));
          showModel();
        });
  }

  private void saveModel() {
    aligning
        .result()
        .get()
        .flatMap(Alignment::model)
        .ifPresent(
            trained ->
                dialogs
                    .chooseOutput(
                        "Save Model",
                        desk.session().get().corpus().map(FileNames::name).orElse("voice"),
                        "Aligner models",
                        AlignerModel.EXTENSION)
                    .ifPresent(
                        file -> desk.write(file, progress -> trained.write(file), dialogs::error)));
  }

  private void open(Spoken spoken) {
    desk.showFile(spoken.key(), spoken.files(), desk::tell);
  }

  private void survey() {
    Session session = desk.session().get();
    run.setEnabled(false);
    desk.jobs()
        .startSoon(
            this,
            progress -> Spoken.in(Aligning.sourceOf(session), false, progress),
            this::show,
            summary::setText);
  }

  private void show(List<Spoken> all) {
    Optional<Alignment> result = aligning.result().get();
    Map<String, Outcome> outcomes =
        result.stream()
            .flatMap(done -> done.outcomes().stream())
            .collect(Collectors.toMap(outcome -> outcome.spoken().key(), outcome -> outcome));
    Optional<String> selected = table.selected().map(row -> row.spoken().key());
    rows =
        all.stream()
            .map(spoken -> row(spoken, Optional.ofNullable(outcomes.get(spoken.key()))))
            .sorted(Comparator.comparingInt(Row::rank).thenComparingDouble(Row::confidence))
            .toList();
    table.show(COLUMNS, rows);
    selected.ifPresent(key -> table.selectWhere(row -> row.spoken().key().equals(key)));
    force.setEnabled(table.selected().flatMap(Row::misfit).isPresent());
    List<OddWord> odd = result.map(Alignment::oddWords).orElse(List.of());
    words.show(WORD_COLUMNS, odd);
    wordsPane.setVisible(!odd.isEmpty());
    long open = all.stream().filter(spoken -> !spoken.said().isEmpty()).count();
    long seeds = all.stream().filter(Spoken::trusted).count();
    run.setEnabled(open + seeds > 0 && !aligning.running().get());
    summary.setText(
        aligning.running().get()
            ? "Aligning…"
            : result
                .map(done -> AlignmentText.counts(done) + " " + done.method())
                .orElse(
                    open > 0
                        ? Text.count(open, "recording")
                            + " to align"
                            + (seeds > 0
                                ? "; " + seeds + " with labels will seed the training."
                                : ".")
                        : seeds > 0
                            ? "No recording needs labels. Align trains a model on them, to save. Open a folder with text and no labels to label that."
                            : "No recording has a transcript. Put each one's words in a .txt file of the same name."));
    summary.setToolTipText(Text.tooltip(summary.getText()));
    revalidate();
  }

  private Row row(Spoken spoken, Optional<Outcome> outcome) {
    boolean labelled = desk.session().get().labels().of(spoken.key()).isPresent();
    String text = String.join(" ", spoken.said().stream().limit(5).map(Said::text).toList());
    String note =
        outcome
            .map(Outcome::note)
            .orElse(spoken.problem())
            .replace(spoken.files().audio() + ": ", "");
    double confidence = outcome.map(Outcome::confidence).orElse(Double.NaN);
    Optional<Outcome> failed =
        outcome.filter(
            one ->
                !labelled
                    && (one.state() == Outcome.State.MISFIT
                        || one.state() == Outcome.State.SKIPPED));
    if (failed.isPresent() || !spoken.problem().isEmpty()) {
      Outcome.State state = failed.map(Outcome::state).orElse(Outcome.State.SKIPPED);
      return new Row(
          spoken,
          state == Outcome.State.MISFIT ? 0 : 1,
          AlignmentText.state(state),
          confidence,
          note,
          failed.filter(one -> state == Outcome.State.MISFIT));
    }
    return new Row(
        spoken,
        spoken.said().isEmpty() ? 3 : 2,
        spoken.trusted()
            ? "seed"
            : spoken.said().isEmpty() ? "kept" : labelled ? "aligned" : "to align",
        confidence,
        note.isEmpty() ? text : note,
        Optional.empty());
  }
}
