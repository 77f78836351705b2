package org.splicebench.plugins.joins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Text;
import org.splicebench.io.FileNames;
import org.splicebench.joins.Verdict;
import org.splicebench.joins.VerdictFile;
import org.splicebench.take.Synthesiser;

/** Brings verdicts in from CSV, writes them out, and clears them. */
record VerdictExchange(Workbench workbench, Views views) {
  List<JButton> buttons() {
    Action export = Actions.of("Export Verdicts", "", this::export);
    Action clear =
        Actions.of(
            "Clear Verdicts",
            "",
            () -> workbench.edit("Clear Verdicts", session -> session.withVerdicts(List.of())));
    workbench
        .session()
        .watch(
            session ->
                Stream.of(export, clear)
                    .forEach(action -> action.setEnabled(!session.verdicts().isEmpty())));
    return List.of(
        Actions.button(
            Actions.of("Import Verdicts", "", this::load),
            "import verdicts",
            "Import…",
            "Add verdicts from a CSV file with the columns left_recording, left_time, right_recording, right_time and verdict"),
        Actions.button(export, "export verdicts", "Export…", "Write the verdicts as CSV"),
        Actions.button(
            clear, "clear verdicts", "Clear", "Remove all verdicts. This can be undone"));
  }

  private void load() {
    Optional<Synthesiser> voice = workbench.voice().get();
    views
        .chooseFile("Import Verdicts", "CSV files", "csv", "tsv", "txt")
        .ifPresent(
            file ->
                workbench
                    .jobs()
                    .start(
                        file,
                        progress ->
                            VerdictFile.read(file).stream()
                                .map(
                                    verdict ->
                                        voice
                                            .map(one -> verdict.snappedTo(one.corpus()))
                                            .orElse(verdict))
                                .toList(),
                        read -> {
                          List<Verdict> merged =
                              Verdict.merge(
                                  workbench.session().get().verdicts(), read, FileNames.stem(file));
                          int added = merged.size() - workbench.session().get().verdicts().size();
                          workbench.edit(
                              "Import Verdicts", session -> session.withVerdicts(merged));
                          workbench.tell(
                              "Added "
                                  + Text.count(added, "verdict")
                                  + (added < read.size()
                                      ? "; " + (read.size() - added) + " were there already."
                                      : "."));
                        },
                        views::showError));
  }

  private void export() {
    List<Verdict> verdicts = workbench.session().get().verdicts();
    views
        .chooseOutput("Export Verdicts", "verdicts", "CSV files", "csv")
        .ifPresent(
            file ->
                workbench.write(
                    file, progress -> VerdictFile.write(file, verdicts), views::showError));
  }
}
