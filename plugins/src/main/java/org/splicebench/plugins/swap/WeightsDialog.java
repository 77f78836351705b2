package org.splicebench.plugins.swap;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.swap.SwapWeights;
import org.splicebench.swap.WeightSearch;
import org.splicebench.swap.WordToken;

/** The three weights, and the search over 27 of their combinations. */
final class WeightsDialog {
  private static final List<Column<WeightSearch.Result>> COLUMNS =
      List.of(
          Column.number("F0", "The weight of the jump in F0", 1, one -> one.weights().f0()),
          Column.number(
              "Power", "The weight of the jump in log power", 1, one -> one.weights().power()),
          Column.number(
              "MFCC", "The weight of the Mahalanobis distance", 1, one -> one.weights().mfcc()),
          Column.number(
              "MCD (dB)",
              "The mean mel-cepstral distance between the new vowels of 15 held-out words and their originals",
              3,
              WeightSearch.Result::decibels));

  private WeightsDialog() {}

  /** Adopts the best at once, and any other that is clicked. */
  static void show(JComponent parent, WeightSearch search, Consumer<SwapWeights> adopt) {
    adopt.accept(search.best());
    RowTable<WeightSearch.Result> table = new RowTable<>("weight search");
    table.show(COLUMNS, search.results());
    table.selectWhere(one -> one.weights().equals(search.best()));
    table.onChosen(one -> adopt.accept(one.weights()));
    JTextArea text =
        Text.paragraph(
            "The best weights are now in use; click a row for others. Held out: "
                + search.heldOut().stream().map(WordToken::text).collect(Collectors.joining(", "))
                + ".");
    text.setName("dialog text");
    JPanel panel = new JPanel(new MigLayout("insets 0, wrap", "[420!, fill]"));
    panel.add(text, "h 56!");
    panel.add(new JScrollPane(table), "h 340!");
    JOptionPane.showMessageDialog(
        parent.getTopLevelAncestor(), panel, "Weight Search", JOptionPane.PLAIN_MESSAGE);
  }
}
