package org.splicebench.app.window;

import java.awt.Component;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Suspect;

/** Two lines: the phone and what is odd about it, then its word and recording. */
final class SuspectRenderer extends JPanel implements ListCellRenderer<Suspect> {
  private final JLabel reason = Text.literal(new JLabel());
  private final JLabel strength = Text.literal(new JLabel());
  private final JLabel place = Text.literal(new JLabel());

  SuspectRenderer() {
    super(new MigLayout("insets 1 4 1 4, gap 2 0, fillx"));
    add(reason, "growx, pushx, wmin 0");
    add(strength, "wrap");
    add(place, "span, growx, wmin 0");
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Suspect> list,
      Suspect suspect,
      int index,
      boolean selected,
      boolean focused) {
    Phone phone = suspect.first().phone();
    String where =
        (phone.word().isEmpty() ? "" : phone.word() + " · ") + suspect.first().recording().name();
    reason.setText(phone.shown() + "  " + suspect.reason().label());
    strength.setText(Text.fixed(suspect.strength(), 1));
    place.setText(where);
    setToolTipText(
        Text.tooltip(
            where
                + ", at "
                + Text.fixed(suspect.label().startSeconds(), 2)
                + " s, "
                + Text.fixed(1000 * suspect.label().seconds(), 0)
                + " ms long"));
    setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    reason.setFont(list.getFont());
    reason.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    for (JLabel lesser : List.of(strength, place)) {
      lesser.setFont(Text.small());
      lesser.setForeground(selected ? list.getSelectionForeground() : Palette.muted());
    }
    return this;
  }
}
