package org.splicebench.api.ui;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Optional;

/**
 * A component that can be exported as a picture and as numbers. A panel's export is made of the
 * figures in it.
 */
public interface Figure {
  /** Named columns, and rows of text and numbers. */
  record Data(String name, List<String> columns, List<List<Object>> rows) {}

  /**
   * The client property of a label or text area whose words head its panel's export. Its value is
   * added to them there.
   */
  String CAPTION = "splicebench.caption";

  /** Whether the graphics draws into an export, where fineness matters more than speed. */
  static boolean isExport(Graphics2D g) {
    return RenderingHints.VALUE_RENDER_QUALITY.equals(
        g.getRenderingHint(RenderingHints.KEY_RENDERING));
  }

  /** The dots to draw for each unit of length, where a picture must be made of dots. */
  static double density(Graphics2D g) {
    return isExport(g) ? 3 : g.getTransform().getScaleX();
  }

  /** Draws all of it, without the pointer's traces, from the origin. */
  void paintFigure(Graphics2D g);

  /** The size that {@link #paintFigure} fills, if that is not the component's own. */
  default Optional<Dimension> figureSize() {
    return Optional.empty();
  }

  List<Data> data();
}
