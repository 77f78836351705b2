package org.splicebench.plugins.parasites;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Comparison;
import org.splicebench.api.Focus;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;
import org.splicebench.parasite.Census;
import org.splicebench.select.Parasites;
import org.splicebench.take.Take;

/** What the take does about parasites, and how many a list of sentences would have. */
final class TreatmentBar extends JPanel {
  private final Workbench workbench;
  private final Views views;

  TreatmentBar(Workbench workbench, Views views, Consumer<String> report) {
    super(new MigLayout("insets 0, gap 4, fillx"));
    this.workbench = workbench;
    this.views = views;
    JLabel carried = new JLabel();
    carried.setName("parasites in take");
    workbench
        .synthesis()
        .watch(
            said ->
                carried.setText(
                    said.map(
                            one ->
                                "This take: "
                                    + (one.parasites().isEmpty()
                                        ? "no parasite"
                                        : Text.count(one.parasites().size(), "parasite")
                                            + (one.heardParasites().isEmpty() ? ", cut out" : "")))
                        .orElse("")));
    Picker<Parasites> treatment =
        new Picker<Parasites>(
                "treatment",
                "Cut removes the marked stretch from the sound. Penalise chooses other units, wherever there are any",
                chosen -> {
                  workbench.editTake("Treat Parasites", take -> treated(take, chosen));
                  workbench.playTake();
                })
            .offering(
                List.of(Parasites.values()),
                one ->
                    switch (one) {
                      case KEEP -> "Keep";
                      case CUT -> "Cut out";
                      case PENALISE -> "Penalise";
                    });
    workbench.session().watch(session -> treatment.setValue(session.take().choices().parasites()));
    add(
        Bar.of(
            carried,
            treatment,
            Bar.button(
                "Compare the three",
                "Open this take kept, cut and penalised in the Compare panel",
                this::compare),
            Bar.button(
                "Count in sentences…",
                "Choose a text file with a sentence on each line, and see how many would contain a parasite",
                () -> count(report))),
        "wmin 0");
  }

  private static Take treated(Take take, Parasites treatment) {
    return take.withChoices(take.choices().withParasites(treatment));
  }

  private void compare() {
    workbench.edit(
        "Parasite Variants",
        session ->
            Comparison.ofVariants(
                session,
                Stream.of(Parasites.values())
                    .map(one -> treated(session.take(), one).withName(one.label()))
                    .toList()));
    workbench.select(Focus.NONE);
    views.reveal(Comparison.PANEL);
  }

  private void count(Consumer<String> report) {
    Take take = workbench.session().get().take();
    views
        .chooseFile("Count Parasites in Sentences", "Lists of sentences", "txt", "tsv")
        .ifPresent(
            file ->
                workbench.startOnVoice(
                    this,
                    (voice, progress) -> Census.of(voice, take, Census.sentencesIn(file), progress),
                    census ->
                        report.accept(
                            census.affected().size()
                                + " of "
                                + Text.count(census.said(), "sentence")
                                + " would contain a parasite, and "
                                + census.unavoidable()
                                + " even when penalised."
                                + (census.unsaid() > 0
                                    ? " The voice cannot say " + census.unsaid() + " more."
                                    : "")
                                + census.affected().stream()
                                    .findFirst()
                                    .map(first -> " The first: " + first.typed())
                                    .orElse("")),
                    views::showError));
  }
}
