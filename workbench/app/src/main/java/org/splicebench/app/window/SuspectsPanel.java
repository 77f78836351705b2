package org.splicebench.app.window;

import com.formdev.flatlaf.util.UIScale;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Focus;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Placeholder;
import org.splicebench.api.ui.Text;
import org.splicebench.api.ui.WhenShown;
import org.splicebench.app.model.Desk;
import org.splicebench.corpus.Suspect;

/** Lists the phones whose labels may be wrong. Choosing one shows and plays it in its recording. */
final class SuspectsPanel extends JPanel {
  private static final int MOST_LISTED = 1000;

  /** Which suspects are listed. */
  private enum Filter {
    ALL("All reasons"),
    DURATION("Duration"),
    PITCH("F0"),
    SPECTRUM("Spectrum and power"),
    DOUBT("Aligner unsure"),
    RARE("Label seen once");

    private final String label;

    Filter(String label) {
      this.label = label;
    }

    boolean admits(Suspect.Reason reason) {
      return this == ALL
          || this
              == switch (reason) {
                case LONG, SHORT -> DURATION;
                case HIGH, LOW -> PITCH;
                case LOUD, QUIET, SPECTRUM -> SPECTRUM;
                case DOUBT -> DOUBT;
                case RARE -> RARE;
              };
    }
  }

  private final Desk desk;
  private final WhenShown refresh = new WhenShown(this, this::find);
  private final Picker<Filter> filter =
      new Picker<Filter>(
              "suspect reason", "What is odd about the phones that are listed", picked -> fill())
          .offering(List.of(Filter.values()), one -> one.label);
  private final JCheckBox inTake = new JCheckBox("Only in this take");
  private final JLabel count = Text.muted(" ");
  private final JList<Suspect> list = new JList<>();
  private final Placeholder placeholder = new Placeholder(new JScrollPane(list));
  private List<Suspect> all = List.of();
  private boolean updating;

  SuspectsPanel(Desk desk) {
    super(new MigLayout("insets 4 8 0 0, gap 2, fill, wrap", "[grow, fill]"));
    this.desk = desk;
    list.setName("suspects");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellHeight(UIScale.scale(36));
    list.setFixedCellWidth(1);
    list.setCellRenderer(new SuspectRenderer());
    list.addListSelectionListener(
        event -> {
          if (!updating && !event.getValueIsAdjusting() && list.getSelectedValue() != null) {
            open(list.getSelectedValue());
          }
        });
    inTake.setName("suspects in take");
    inTake.setRequestFocusEnabled(false);
    inTake.addActionListener(event -> fill());
    count.setToolTipText(
        Text.tooltip(
            "Phones that lie three or more robust standard deviations (SD) from the usual for that phone. Many are labelling errors."));
    add(filter, "wmin 0");
    add(inTake, "wmin 0");
    add(count, "wmin 0");
    add(placeholder, "growy, pushy, w 0:100:, h 0:100:");
    desk.voice().watch(voice -> refresh.changed());
    desk.synthesis()
        .watch(
            synthesis -> {
              if (inTake.isSelected()) {
                fill();
              }
            });
    desk.takeOnShow()
        .watch(
            shown -> {
              if (shown) {
                list.clearSelection();
              }
            });
  }

  private void find() {
    desk.voice()
        .get()
        .ifPresentOrElse(
            voice ->
                desk.jobs()
                    .startSoon(
                        this,
                        progress -> Suspect.in(voice.corpus()),
                        found -> {
                          all = found;
                          fill();
                        },
                        placeholder::showHint),
            () -> {
              desk.jobs().cancel(this);
              all = List.of();
              fill();
              placeholder.showHint("No voice is open yet.");
            });
  }

  private void fill() {
    Set<Integer> used =
        desk.synthesis().get().stream()
            .flatMap(said -> said.selection().units().stream())
            .map(unit -> unit.index() / 2)
            .collect(Collectors.toSet());
    Set<Integer> seen = new HashSet<>();
    List<Suspect> shown =
        all.stream()
            .filter(
                one ->
                    filter.value().admits(one.reason())
                        && (!inTake.isSelected() || used.contains(one.first().index() / 2)))
            .filter(one -> seen.add(one.first().index()))
            .toList();
    Suspect before = list.getSelectedValue();
    int place = list.getSelectedIndex();
    updating = true;
    list.setListData(shown.stream().limit(MOST_LISTED).toArray(Suspect[]::new));
    if (before != null) {
      // A corrected phone leaves the list, and the arrow keys go on from where it was.
      int same =
          IntStream.range(0, list.getModel().getSize())
              .filter(i -> shown.get(i).first().is(before.first().ref()))
              .findFirst()
              .orElse(-1);
      list.setSelectedIndex(same >= 0 ? same : Math.min(place, list.getModel().getSize()) - 1);
    }
    updating = false;
    count.setText(
        Text.count(shown.size(), "suspect")
            + (shown.size() > MOST_LISTED ? "; the worst " + MOST_LISTED : ""));
    if (shown.isEmpty()) {
      placeholder.showHint("No phone stands out.");
    } else {
      placeholder.showContent();
    }
  }

  private void open(Suspect suspect) {
    desk.stage()
        .showRecording(
            suspect.first().recording(),
            Focus.between(suspect.label().startSeconds(), suspect.label().endSeconds()),
            desk::playSelection);
  }
}
