package org.splicebench.plugins.listening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.splicebench.Progress;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.io.CsvTable;
import org.splicebench.joins.Verdict;

/** Builds or opens a test, has it taken, and shows its results. */
final class ListeningPanel extends JPanel {
  private record Loaded(
      TestFolder folder, List<Sitting> sittings, Results results, List<String> warnings) {
    static Loaded of(TestFolder folder) {
      List<String> warnings = new ArrayList<>();
      List<Sitting> sittings = folder.sittings(warnings::add);
      return new Loaded(
          folder,
          sittings,
          new Results(folder.test().design(), Response.of(folder.test(), sittings)),
          warnings);
    }
  }

  private final Workbench workbench;
  private final Views views;
  private final JLabel summary = Text.literal(new JLabel(" "));
  private final ResultsView view = new ResultsView();
  private final Placeholder placeholder = new Placeholder(view);
  private final Variable<Optional<Loaded>> loaded = new Variable<>(Optional.empty());

  ListeningPanel(Workbench workbench, Views views) {
    super(
        new MigLayout(
            "insets 5 8 4 8, fill, wrap, gapy 4", "[0:0:, grow, fill]", "[][][0:60:, grow, fill]"));
    this.workbench = workbench;
    this.views = views;
    summary.setName("listening summary");
    BuildDialog dialog = new BuildDialog(workbench, views);
    add(
        Bar.of(
            Bar.button(
                "New test…",
                "Build a test from takes, their joins, or sound files",
                () -> dialog.ask(this).ifPresent(this::load)),
            Bar.button(
                "Open test…",
                "Choose the test.json in a test's folder",
                () ->
                    views
                        .chooseFile("Open Listening Test", "Listening tests", "json")
                        .ifPresent(file -> load(progress -> TestFolder.open(file)))),
            button(
                "Take the test…",
                "Blind, in the whole window. A listener who stopped goes on under the same name",
                now -> true,
                this::take),
            button(
                "Export page…",
                "One HTML file that a remote listener opens in a browser, with no server",
                now -> true,
                this::exportPage),
            button(
                "Import answers…",
                "The file that a listener's page saved. Importing it again counts it once",
                now -> true,
                this::importAnswers),
            button(
                "Export CSV…",
                "A row for each answer",
                now -> !now.results().responses().isEmpty(),
                this::exportTable),
            button(
                "Use as verdicts",
                "Give these answers to the Judge panel, for its ROC curves and \"Fit to my verdicts\"",
                now ->
                    now.results().design() == Design.AUDIBLE
                        && !now.results().responses().isEmpty(),
                this::useVerdicts)));
    add(summary, "w 0:0:");
    add(placeholder);
    placeholder.showHint("Press \"New test\" to put takes, joins or sound files before listeners.");
  }

  private JButton button(
      String text, String tip, Predicate<Loaded> enabled, Consumer<Loaded> work) {
    JButton button = Bar.button(text, tip, () -> loaded.get().ifPresent(work));
    loaded.watch(now -> button.setEnabled(now.filter(enabled).isPresent()));
    return button;
  }

  private void load(Function<Progress, TestFolder> work) {
    workbench
        .jobs()
        .start(
            this,
            progress -> Loaded.of(work.apply(progress)),
            now -> {
              loaded.set(Optional.of(now));
              ListeningTest test = now.folder().test();
              Results results = now.results();
              summary.setText(
                  test.title()
                      + ": "
                      + test.design().label
                      + ", "
                      + Text.count(test.trials().size(), "trial")
                      + ". "
                      + Text.count(results.responses().size(), "answer")
                      + " from "
                      + Text.count(now.sittings().size(), "listener")
                      + "."
                      + (now.sittings().size() < 2
                          ? ""
                          : " Fleiss' κ "
                              + Text.fixed(results.agreement(Response::category).kappa(), 2)
                              + (test.design().typed()
                                  ? ", and "
                                      + Text.fixed(
                                          results.agreement(Response::typedOnset).kappa(), 2)
                                      + " for what was typed."
                                  : ".")));
              summary.setToolTipText(Text.tooltip(now.folder().folder().toString()));
              if (results.responses().isEmpty()) {
                placeholder.showHint(
                    "No answers yet. Take the test here, or export its page for remote listeners.");
              } else {
                view.display(results);
                placeholder.showContent();
              }
              now.warnings().stream()
                  .findFirst()
                  .ifPresent(warning -> views.showError("Some answers are left out. " + warning));
            },
            views::showError);
  }

  private void take(Loaded now) {
    int length = now.folder().test().length();
    String stopped =
        now.sittings().stream()
            .filter(one -> one.answers().size() < length)
            .map(Sitting::listener)
            .limit(8)
            .collect(Collectors.joining(", "));
    views
        .askLine(
            "Take the Test",
            "The listener's name or code."
                + (stopped.isEmpty() ? "" : " These can go on: " + stopped + "."),
            "")
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .ifPresent(
            name -> {
              Sitting sitting =
                  now.folder().sittings(warning -> {}).stream()
                      .filter(one -> one.listener().equalsIgnoreCase(name))
                      .min(Comparator.comparingInt(one -> one.answers().size()))
                      .orElseGet(() -> Sitting.of(name));
              if (sitting.answers().size() >= length) {
                views.showError(
                    name + " has finished this test. Give another name to take it again.");
              } else {
                new Booth(SwingUtilities.getWindowAncestor(this), workbench, now.folder(), sitting)
                    .setVisible(true);
                load(progress -> now.folder());
              }
            });
  }

  private void exportPage(Loaded now) {
    views
        .chooseOutput("Export the Test as a Page", "listening-test", "Web pages", "html")
        .ifPresent(
            file ->
                workbench.write(
                    file, progress -> TestPage.write(now.folder(), file), views::showError));
  }

  private void exportTable(Loaded now) {
    views
        .chooseOutput("Export Answers", "answers", "CSV files", "csv")
        .ifPresent(
            file ->
                workbench.write(
                    file,
                    progress ->
                        CsvTable.write(
                            file,
                            Response.COLUMNS,
                            now.results().responses().stream().map(Response::row)),
                    views::showError));
  }

  private void importAnswers(Loaded now) {
    views
        .chooseFile("Import Answers", "Files of answers", "json")
        .ifPresent(
            file ->
                workbench
                    .jobs()
                    .start(
                        file,
                        progress -> now.folder().add(file),
                        added -> {
                          workbench.tell(
                              added == 0
                                  ? "Those answers were there already."
                                  : "Added " + Text.count(added, "answer") + ".");
                          load(progress -> now.folder());
                        },
                        views::showError));
  }

  private void useVerdicts(Loaded now) {
    List<Verdict> verdicts =
        workbench
            .voice()
            .get()
            .map(voice -> now.results().verdicts(voice.corpus()))
            .orElse(List.of());
    if (verdicts.isEmpty()) {
      views.showError(
          "None of these answers is about a join of this voice. Open the voice that the test's joins came from.");
    } else {
      workbench.edit(
          "Use Listeners' Verdicts",
          session -> session.withVerdicts(Verdict.merge(session.verdicts(), verdicts, "")));
      views.reveal("Judge");
    }
  }
}
