package org.splicebench.plugins.swap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Bundled;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.Weight;
import org.splicebench.io.FileNames;
import org.splicebench.swap.Donors;
import org.splicebench.swap.Stimuli;
import org.splicebench.swap.Swap;
import org.splicebench.swap.SwapWeights;
import org.splicebench.swap.Swapper;
import org.splicebench.swap.WeightSearch;
import org.splicebench.swap.WordToken;

/** Where donors come from, how they are weighed, and the batch. */
final class DonorControls extends JPanel {
  private final Workbench workbench;
  private final Views views;
  private final Subject subject;
  private final Runnable changed;
  private final JButton sources = new JButton();
  private final JCheckBox withoutOwn = new JCheckBox("Not the speaker's own");
  private final List<JSpinner> weights = new ArrayList<>();
  private final JButton search;
  private final JButton batch;
  private Optional<WordToken> original = Optional.empty();
  private boolean updating;

  DonorControls(Workbench workbench, Views views, Subject subject, Runnable changed) {
    super(new MigLayout("insets 0, gap 4"));
    this.workbench = workbench;
    this.views = views;
    this.subject = subject;
    this.changed = changed;
    sources.setName("donor sources");
    sources.setToolTipText(
        Text.tooltip(
            "The labelled recordings whose onsets are borrowed. Each subfolder is a speaker"));
    sources.addActionListener(event -> menu().show(sources, 0, sources.getHeight()));
    withoutOwn.setName("without own");
    withoutOwn.setToolTipText(
        Text.tooltip("Leaves out the donors that lie in the word's own folder"));
    withoutOwn.addActionListener(
        event ->
            change(
                "Choose Donors",
                swap ->
                    swap.withDonors(swap.folders(), swap.withVoice(), withoutOwn.isSelected())));
    add(Bar.of(sources, withoutOwn));
    for (String name : List.of("F0", "Power", "MFCC")) {
      JSpinner weight = new JSpinner(new SpinnerNumberModel(1, 0, Weight.MOST, 0.2));
      weight.setName("swap " + name);
      weight.setToolTipText(
          Text.tooltip("The weight of this sub-cost, once divided by its spread among the donors"));
      weight.addChangeListener(
          event -> {
            if (!updating) {
              adopt(new SwapWeights(weight(0), weight(1), weight(2)));
            }
          });
      weights.add(weight);
      add(new JLabel(name), "gapleft 4");
      add(weight, "w 62!");
    }
    search =
        Bar.button(
            "Search weights",
            "Try 27 weightings on 15 held-out words with these two onsets, and adopt the best",
            this::search);
    batch =
        Bar.button(
            "Batch…",
            "Swap these two onsets both ways in every word of the voice, and write the words before and after, as stimuli for a listening test",
            this::batch);
    add(Bar.of(search, batch), "wmin 0");
  }

  void display(Swap swap, Optional<WordToken> swapped) {
    original = swapped;
    updating = true;
    sources.setText(
        "Donors: "
            + Stream.concat(
                    Stream.of("this voice").filter(own -> swap.withVoice()),
                    Stream.of(Text.count(swap.folders().size(), "folder"))
                        .filter(text -> !swap.folders().isEmpty()))
                .collect(Collectors.joining(" + "))
            + " ▾");
    withoutOwn.setSelected(swap.withoutOwn());
    weights.get(0).setValue(swap.weights().f0());
    weights.get(1).setValue(swap.weights().power());
    weights.get(2).setValue(swap.weights().mfcc());
    search.setEnabled(swapped.isPresent());
    batch.setEnabled(swapped.filter(word -> !word.onset().isEmpty()).isPresent());
    updating = false;
  }

  private JPopupMenu menu() {
    Swap now = subject.settings();
    JPopupMenu menu = new JPopupMenu();
    JMenuItem voice = menu.add(new JCheckBoxMenuItem("This Voice", now.withVoice()));
    voice.setEnabled(!now.folders().isEmpty());
    voice.addActionListener(
        event ->
            change(
                "Choose Donors",
                swap -> swap.withDonors(swap.folders(), !swap.withVoice(), swap.withoutOwn())));
    for (Path folder : now.folders()) {
      JMenuItem item = menu.add(Text.literal(new JCheckBoxMenuItem("", true)));
      item.setText(FileNames.name(folder));
      item.addActionListener(
          event ->
              change(
                  "Choose Donors",
                  swap ->
                      swap.withDonors(
                          swap.folders().stream().filter(other -> !other.equals(folder)).toList(),
                          swap.withVoice() || swap.folders().size() == 1,
                          swap.withoutOwn())));
    }
    menu.addSeparator();
    menu.add(
        Actions.of(
            "Add a Folder…",
            "",
            () -> views.chooseFolder("Folder of Labelled Donor Words").ifPresent(this::addFolder)));
    menu.add(
        Actions.of("Add the Sample Voice", "", () -> addFolder(Bundled.path("voices/allison"))));
    return menu;
  }

  private void addFolder(Path folder) {
    change(
        "Choose Donors",
        swap ->
            swap.withDonors(
                Stream.concat(swap.folders().stream(), Stream.of(folder)).distinct().toList(),
                swap.withVoice(),
                swap.withoutOwn()));
  }

  private double weight(int index) {
    return ((Number) weights.get(index).getValue()).doubleValue();
  }

  private void adopt(SwapWeights chosen) {
    change("Swap Weights", swap -> swap.withWeights(chosen));
  }

  private void change(String name, UnaryOperator<Swap> change) {
    subject.change(name, change);
    changed.run();
  }

  private void search() {
    Swap swap = subject.settings();
    original.ifPresent(
        word ->
            workbench.startOnVoice(
                this,
                (voice, progress) -> {
                  Donors donors = Swapper.donors(voice, swap, progress);
                  return WeightSearch.run(
                      donors,
                      Stream.of(word.onset(), swap.onset())
                          .filter(onset -> !onset.isEmpty())
                          .distinct()
                          .toList(),
                      swap.withoutOwn(),
                      progress);
                },
                found -> WeightsDialog.show(this, found, this::adopt),
                views::showError));
  }

  private void batch() {
    Swap swap = subject.settings();
    original.ifPresent(
        word ->
            views
                .chooseFolder("Folder for the Stimuli")
                .ifPresent(
                    folder ->
                        workbench.startOnVoice(
                            folder,
                            (voice, progress) ->
                                Stimuli.write(
                                    voice,
                                    WordToken.in(voice.corpus()),
                                    swap,
                                    word.onset(),
                                    folder,
                                    progress),
                            count ->
                                workbench.tell(
                                    "Wrote "
                                        + Text.count(count, "word")
                                        + " before and after, listed in "
                                        + folder.resolve(Stimuli.LIST)),
                            views::showError)));
  }
}
