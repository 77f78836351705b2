package org.splicebench.api.ui;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import javax.swing.UIManager;

/**
 * Colours that follow the theme. The hues are Okabe and Ito's, which colour-blind users can tell
 * apart.
 */
public final class Palette {
  private static final List<Color> HUES =
      Stream.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xB8A800, 0x7F7F7F)
          .map(Color::new)
          .toList();
  private static final Map<String, Integer> COST_HUES =
      Map.of("f0", 0, "power", 1, "mfcc", 2, "lsf", 3, "edge", 7);

  private Palette() {}

  public static Color background() {
    return themed("TextField.background", Color.WHITE);
  }

  public static Color foreground() {
    return themed("Label.foreground", Color.BLACK);
  }

  /** For secondary text. */
  public static Color muted() {
    return mix(foreground(), background(), 0.68);
  }

  /** For rules and grid lines. */
  public static Color faint() {
    return mix(foreground(), background(), 0.16);
  }

  /** For the selection. */
  public static Color accent() {
    return themed("Component.accentColor", HUES.get(0));
  }

  /** For artificial joins. */
  public static Color join() {
    return series(5);
  }

  public static Color warning() {
    return series(1);
  }

  /** The colour of the given data series; there are eight, and then they repeat. */
  public static Color series(int index) {
    Color hue = HUES.get(Math.floorMod(index, HUES.size()));
    return FlatLaf.isLafDark() ? mix(hue, Color.WHITE, 0.82) : hue;
  }

  /** The colour of a sub-cost, which is the same in every view. */
  public static Color ofCost(String name) {
    Color hue =
        series(
            COST_HUES.getOrDefault(
                name.replaceFirst("-(delta|d1|d2)$", ""), 4 + Math.floorMod(name.hashCode(), 3)));
    // A feature's dynamic blocks are lighter and darker shades of its static one.
    return name.endsWith("-d1")
        ? mix(hue, Color.BLACK, FlatLaf.isLafDark() ? 0.75 : 0.6)
        : name.endsWith("-d2")
            ? mix(hue, Color.WHITE, 0.5)
            : name.endsWith("-delta") ? mix(hue, series(6), 0.5) : hue;
  }

  /** The colour laid thinly over the background. */
  public static Color tint(Color colour, double strength) {
    return mix(colour, background(), strength);
  }

  public static Color translucent(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  public static Color mix(Color a, Color b, double shareOfA) {
    IntBinaryOperator blend = (x, y) -> (int) Math.round(shareOfA * x + (1 - shareOfA) * y);
    return new Color(
        blend.applyAsInt(a.getRed(), b.getRed()),
        blend.applyAsInt(a.getGreen(), b.getGreen()),
        blend.applyAsInt(a.getBlue(), b.getBlue()));
  }

  private static Color themed(String key, Color otherwise) {
    // A copy, because Swing replaces the theme's own colours wherever they are set.
    return new Color(Objects.requireNonNullElse(UIManager.getColor(key), otherwise).getRGB());
  }
}
