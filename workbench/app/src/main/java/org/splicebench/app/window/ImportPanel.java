package org.splicebench.app.window;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.app.model.Desk;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.ImportPreview;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.corpus.Remark;
import org.splicebench.io.Decimals;
import org.splicebench.io.FileNames;
import org.splicebench.take.Synthesiser;

/** The import preview: what the voice's folder holds, how it is read, and what is left out. */
final class ImportPanel extends JPanel {
  /** A file. Those with a lower rank are listed first. */
  private record Row(
      int rank,
      String name,
      String state,
      String sound,
      double phones,
      String note,
      Optional<RecordingFiles> files) {}

  private record Wanted(
      Optional<Path> folder,
      ImportSettings settings,
      LabelEdits edits,
      Optional<Corpus> corpus,
      boolean failed) {}

  private static final List<Column<Row>> COLUMNS =
      List.of(
          Column.text("File", "Double-click a recording to see it", 130, Row::name),
          Column.text("State", "Whether the voice uses it", 80, Row::state),
          Column.text("Sound", "Length, sampling rate and channels", 120, Row::sound),
          Column.number("Phones", "Labels that are not pauses", 0, Row::phones),
          Column.text(
              "Note", "Why it is skipped, or what is wrong with it", 260, ImportPanel::cause));

  private final Desk desk;
  private final WhenShown refresh = new WhenShown(this, this::survey);
  private final ImportControls controls;
  private final PhoneClassTable classes;
  private final JLabel summary = Text.literal(new JLabel(" "));
  private final JTextArea detail = Text.paragraph("");
  private final RowTable<Row> table = new RowTable<>("import files");

  ImportPanel(Desk desk) {
    super(
        new MigLayout(
            "insets 6 8 4 8, fill, hidemode 3, gapy 3",
            "[200:210:210, fill][190!, fill][grow, fill, 0:100:]",
            "[][grow, fill][]"));
    this.desk = desk;
    controls = new ImportControls(desk);
    classes = new PhoneClassTable(desk);
    summary.setName("import summary");
    detail.setName("import detail");
    detail.setVisible(false);
    add(summary, "span, wmin 0");
    add(controls, "spany 2, growy 0, top, hmin 0");
    add(classes, "spany 2, h 0:60:");
    add(new JScrollPane(table), "wrap, h 0:60:");
    add(detail, "wmin 0, hmax 52");
    table.onChosen(
        row -> {
          detail.setText(row.note());
          detail.setVisible(!row.note().isEmpty());
        });
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              table
                  .selected()
                  .flatMap(Row::files)
                  .ifPresent(files -> desk.showFile(files.name(), files, desk::tell));
            }
          }
        });
    Variable<Wanted> wanted = new Variable<>(wanted());
    desk.session().watch(session -> wanted.set(wanted()));
    desk.voice().watch(voice -> wanted.set(wanted()));
    desk.pipeline().problem().watch(problem -> wanted.set(wanted()));
    wanted.watch(changed -> refresh.changed());
  }

  private Wanted wanted() {
    Session session = desk.session().get();
    Optional<Corpus> corpus = desk.voice().get().map(Synthesiser::corpus);
    return new Wanted(
        session.corpus(),
        session.reading(),
        session.labels(),
        corpus,
        corpus.isEmpty() && !desk.pipeline().problem().get().isEmpty());
  }

  private void survey() {
    Wanted wanted = wanted();
    classes.show(wanted.corpus());
    desk.jobs()
        .startSoon(
            this,
            progress ->
                ImportPreview.of(
                    wanted
                        .corpus()
                        .map(Corpus::source)
                        .map(
                            known ->
                                new CorpusSource(
                                    known.folder(),
                                    known.contents(),
                                    wanted.settings(),
                                    wanted.edits()))
                        .orElseGet(
                            () ->
                                CorpusSource.of(
                                    wanted.folder().orElseGet(SampleVoice::folder),
                                    wanted.settings(),
                                    wanted.edits())),
                    wanted.failed(),
                    progress),
            preview -> show(preview, wanted),
            message -> {
              summary.setText(message);
              table.show(COLUMNS, List.of());
            });
  }

  private void show(ImportPreview preview, Wanted wanted) {
    Optional<Corpus> corpus = wanted.corpus();
    Map<String, String> skipped = byName(corpus.map(Corpus::skipped).orElse(List.of()));
    Map<String, String> warned = byName(corpus.map(Corpus::warnings).orElse(List.of()));
    UnaryOperator<String> brief =
        note ->
            note.replace(preview.source().folder().toAbsolutePath() + "/", "")
                .replace(preview.source().folder().toAbsolutePath() + "\\", "");
    List<Row> rows = new ArrayList<>();
    for (ImportPreview.Entry entry : preview.entries()) {
      String name = entry.files().name();
      Optional<Recording> used = corpus.flatMap(open -> open.recording(name));
      String problem = used.isPresent() ? "" : skipped.getOrDefault(name, entry.problem());
      String note = problem.isEmpty() ? warned.getOrDefault(name, "") : problem;
      int rank = !problem.isEmpty() ? 0 : !note.isEmpty() ? 1 : 2;
      String state =
          rank == 0
              ? "skipped"
              : rank == 1
                  ? "warning"
                  : wanted.edits().of(name).isPresent()
                      ? "corrected"
                      : used.isPresent() ? "used" : "found";
      rows.add(
          new Row(
              rank,
              name,
              state,
              used.map(ImportPanel::sound).orElse(""),
              (double) entry.phones(),
              brief.apply(note),
              Optional.of(entry.files())));
    }
    preview.source().contents().strays().stream()
        .filter(stray -> stray.name().startsWith(wanted.settings().speaker()))
        .forEach(
            stray ->
                rows.add(
                    new Row(
                        0,
                        stray.name(),
                        "skipped",
                        "",
                        Double.NaN,
                        brief.apply(stray.reason()),
                        Optional.empty())));
    rows.sort(Comparator.comparingInt(Row::rank));
    table.show(COLUMNS, rows);
    detail.setVisible(false);
    // Before the index, the channels are unknown, and the user may want the second at once.
    controls.show(
        preview,
        corpus
            .map(
                open ->
                    open.recordings().stream()
                        .mapToInt(one -> one.format().channels())
                        .max()
                        .orElse(1))
            .orElse(2));
    summary.setText(summary(preview, corpus, rows));
  }

  private static String summary(ImportPreview preview, Optional<Corpus> corpus, List<Row> rows) {
    long skipped = rows.stream().filter(row -> row.rank() == 0).count();
    long warned = rows.stream().filter(row -> row.rank() == 1).count();
    return Text.count(preview.entries().size(), "recording")
        + " found"
        + corpus
            .map(
                open ->
                    ", "
                        + open.recordings().size()
                        + " used: "
                        + Text.fixed(open.seconds() / 60, 1)
                        + " min, "
                        + Text.count(open.phoneSet().size() - 1, "phone")
                        + " in "
                        + open.phoneSet().notation().label()
                        + ", output at "
                        + kilohertz(open.rate()))
            .orElse("")
        + ". "
        + (skipped == 0 ? "Nothing" : Text.count(skipped, "file"))
        + " skipped"
        + (warned == 0 ? "." : ", " + warned + " with warnings.")
        + (preview.speakers().size() > 1 && preview.source().settings().speaker().isEmpty()
            ? " If the subfolders are speakers, choose one."
            : "");
  }

  /** The note, without the file's name, which is in the row. A label file keeps its extension. */
  private static String cause(Row row) {
    boolean ofLabels =
        row.files()
            .filter(files -> !row.note().contains(FileNames.name(files.audio()) + ": "))
            .isPresent();
    return row.note().replaceFirst("^[^:]*\\.(\\w+: )", ofLabels ? "$1" : "");
  }

  private static String sound(Recording recording) {
    return Text.fixed(recording.seconds(), 1)
        + " s, "
        + kilohertz(recording.format().rate())
        + (recording.format().channels() > 1 ? " × " + recording.format().channels() : "");
  }

  private static String kilohertz(int rate) {
    return Decimals.format(rate / 1000.0, 3) + " kHz";
  }

  private static Map<String, String> byName(List<Remark> remarks) {
    return remarks.stream()
        .collect(
            Collectors.toMap(
                Remark::name, Remark::reason, (first, second) -> first + " " + second));
  }
}
