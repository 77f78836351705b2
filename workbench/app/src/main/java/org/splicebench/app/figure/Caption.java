package org.splicebench.app.figure;

import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;

/**
 * The words that head an export, from the components that are marked with {@link Figure#CAPTION}.
 */
final class Caption {
  private final String text;
  private final FontMetrics metrics;
  private final List<String> lines = new ArrayList<>();

  Caption(Stream<Component> components, FontMetrics metrics, int width) {
    this.metrics = metrics;
    text = components.flatMap(Caption::words).collect(Collectors.joining(" ")).strip();
    String line = "";
    for (String word : text.split("\\s+", -1)) {
      if (!line.isEmpty() && metrics.stringWidth(line + " " + word) > width) {
        lines.add(line);
        line = word;
      } else {
        line = (line + " " + word).strip();
      }
    }
    lines.add(line);
  }

  int height() {
    return text.isEmpty() ? 0 : (2 * lines.size() + 1) * metrics.getHeight() / 2;
  }

  void paint(Graphics2D g, int x, int y) {
    g.setColor(Palette.foreground());
    for (int i = 0; i < lines.size() && !text.isEmpty(); i++) {
      g.drawString(lines.get(i), x, y + i * metrics.getHeight() + metrics.getAscent());
    }
  }

  Stream<Figure.Data> data() {
    return text.isEmpty()
        ? Stream.empty()
        : Stream.of(new Figure.Data("caption", List.of("caption"), List.of(List.of(text))));
  }

  private static Stream<String> words(Component component) {
    if (component instanceof JComponent marked
        && marked.getClientProperty(Figure.CAPTION) instanceof String more) {
      return Stream.of(
          (marked instanceof JLabel label
                  ? label.getText()
                  : marked instanceof JTextComponent area ? area.getText() : "")
              + more);
    }
    return Stream.empty();
  }
}
