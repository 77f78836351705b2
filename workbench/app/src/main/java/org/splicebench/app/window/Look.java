package org.splicebench.app.window;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;

/** The themes and the program's icon. */
final class Look {
  private Look() {}

  static void apply(boolean dark) {
    if (!(UIManager.getLookAndFeel() instanceof FlatLaf)) {
      FlatInterFont.installLazy();
      FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
      FlatLaf.registerCustomDefaultsSource("org.splicebench.app.window");
      ToolTipManager.sharedInstance().setDismissDelay(20_000);
    } else if (FlatLaf.isLafDark() == dark) {
      return;
    }
    FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }

  /** Enlarges all type and lines, for a projector. */
  static void present(boolean on) {
    if (UIScale.setZoomFactor(on ? 1.3f : 1)) {
      FlatLaf.updateUI();
    }
  }

  /** Two waveforms meeting at a join. */
  static List<Image> icons() {
    return Stream.of(16, 32, 64, 128).map(Look::icon).toList();
  }

  private static Image icon(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(size / 32.0, size / 32.0);
    g.setColor(new Color(0x1E2A38));
    g.fillRoundRect(0, 0, 32, 32, 8, 8);
    int[] heights = {8, 20, 12, 28, 16, 22, 8};
    for (int i = 0; i < heights.length; i++) {
      g.setColor(new Color(i < 3 ? 0x56B4E9 : i == 3 ? 0xFFFFFF : 0xE69F00));
      g.fill(
          new RoundRectangle2D.Double(2.8 + 4 * i, 16 - heights[i] / 2.0, 2.4, heights[i], 2, 2));
    }
    g.dispose();
    return image;
  }
}
