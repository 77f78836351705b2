package org.splicebench.api.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** Numbers and labels as the window shows them. */
public final class Text {
  private Text() {}

  /** A number with a point and a true minus sign; a dash for NaN. */
  public static String fixed(double value, int decimals) {
    if (Double.isNaN(value)) {
      return "–";
    }
    return Double.isInfinite(value)
        ? "∞"
        : BigDecimal.valueOf(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .toPlainString()
            .replace('-', '−');
  }

  /** "1 join", "2 joins". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Makes a component show its text as it is, even if that begins with {@code <html>}. */
  public static <T extends JComponent> T literal(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** A tooltip that wraps, and in which markup stays text. */
  public static String tooltip(String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
    return text.length() > 60 ? "<html><body style='width:280px'>" + escaped : "<html>" + escaped;
  }

  /** Text that wraps, can be copied, and looks like a label. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setFocusable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBorder(BorderFactory.createEmptyBorder());
    area.putClientProperty(FlatClientProperties.STYLE, "inactiveBackground: #00000000");
    return area;
  }

  /** A label for secondary text. */
  public static JLabel muted(String text) {
    JLabel label = literal(new JLabel());
    label.setText(text);
    label.putClientProperty(FlatClientProperties.STYLE, "foreground: fade($Label.foreground,70%)");
    return label;
  }

  /** The font for labels within plots. */
  public static Font small() {
    Font font =
        Objects.requireNonNullElse(
            UIManager.getFont("Label.font"), new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    return font.deriveFont(font.getSize2D() * 0.86f);
  }

  /** The text, or as much of its end as fits: names of recordings differ most at their ends. */
  public static String tail(String text, FontMetrics metrics, int width) {
    String shown = text;
    for (int keep = text.length() - 1; keep >= 3 && metrics.stringWidth(shown) > width; keep--) {
      shown = "…" + text.substring(text.length() - keep);
    }
    return metrics.stringWidth(shown) > width ? "" : shown;
  }

  /** Draws the text in the middle of a box, cut short if it does not fit. */
  public static void drawCentred(
      Graphics2D g, String text, int left, int top, int width, int height) {
    FontMetrics metrics = g.getFontMetrics();
    String shown = text;
    for (int keep = Math.min(text.length() - 1, width / 3);
        metrics.stringWidth(shown) > width;
        keep--) {
      if (keep < 2) {
        return;
      }
      shown = text.substring(0, keep) + "…";
    }
    g.drawString(
        shown,
        left + (width - metrics.stringWidth(shown)) / 2,
        top + (height + metrics.getAscent() - metrics.getDescent()) / 2);
  }
}
