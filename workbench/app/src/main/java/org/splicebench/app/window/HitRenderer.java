package org.splicebench.app.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.CorpusSearch;

/** A search hit in two lines: the words with the match in bold, then the recording. */
final class HitRenderer extends JComponent implements ListCellRenderer<CorpusSearch.Hit> {
  private CorpusSearch.@Nullable Hit hit;
  private boolean selected;

  @Override
  public Component getListCellRendererComponent(
      JList<? extends CorpusSearch.Hit> list,
      CorpusSearch.Hit value,
      int index,
      boolean isSelected,
      boolean focused) {
    hit = value;
    selected = isSelected;
    setFont(list.getFont());
    setBackground(isSelected ? list.getSelectionBackground() : list.getBackground());
    setForeground(isSelected ? list.getSelectionForeground() : list.getForeground());
    setToolTipText(
        Text.tooltip(
            (value.before() + " " + value.match() + " " + value.after()).strip()
                + "\n"
                + value.recording().name()));
    return this;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (hit == null) {
      return;
    }
    Graphics2D g = (Graphics2D) graphics;
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(getBackground());
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setColor(getForeground());
    int margin = UIScale.scale(6);
    int x = margin;
    if (!hit.match().isEmpty()) {
      // The match stays in view, however long the words before it are.
      x = Math.min(margin, getWidth() / 2 - getFontMetrics(getFont()).stringWidth(hit.before()));
      x = draw(g, hit.before().isEmpty() ? "" : hit.before() + " ", getFont(), x);
      x = draw(g, hit.match() + " ", getFont().deriveFont(Font.BOLD), x);
    }
    draw(
        g,
        SwingUtilities.layoutCompoundLabel(
            this,
            getFontMetrics(getFont()),
            hit.after(),
            null,
            SwingConstants.TOP,
            SwingConstants.LEFT,
            SwingConstants.TOP,
            SwingConstants.LEFT,
            new Rectangle(Math.max(0, getWidth() - x - 2), getHeight()),
            new Rectangle(),
            new Rectangle(),
            0),
        getFont(),
        x);
    g.setFont(Text.small());
    g.setColor(selected ? getForeground() : Palette.muted());
    g.drawString(
        hit.recording().name()
            + (hit.match().isEmpty()
                ? ""
                : ", " + Text.fixed(hit.first().start().seconds(), 2) + " s"),
        margin,
        UIScale.scale(30));
  }

  /** Returns where the text ends. */
  private static int draw(Graphics2D g, String text, Font font, int x) {
    g.setFont(font);
    g.drawString(text, x, UIScale.scale(16));
    return x + g.getFontMetrics().stringWidth(text);
  }
}
