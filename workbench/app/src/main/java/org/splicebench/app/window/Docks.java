package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Views;
import org.splicebench.api.ui.Fold;
import org.splicebench.app.store.Settings;

/** The timeline, and the three places for panels around it. */
final class Docks extends JPanel {
  private final Settings settings;
  private final JTabbedPane left = new JTabbedPane();
  private final JTabbedPane bottom = new JTabbedPane();
  private final JPanel right = new Sections();
  private final JScrollPane controls =
      new JScrollPane(
          right,
          ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
          ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
  private final JSplitPane beside;
  private final JSplitPane above;
  private boolean placed;

  Docks(JComponent centre, Settings settings) {
    super(new BorderLayout());
    this.settings = settings;
    bottom.setName("panels");
    left.putClientProperty(FlatClientProperties.TABBED_PANE_HIDE_TAB_AREA_WITH_ONE_TAB, true);
    controls.setBorder(BorderFactory.createEmptyBorder());
    left.setMinimumSize(new Dimension());
    bottom.setMinimumSize(new Dimension());
    centre.setMinimumSize(UIScale.scale(new Dimension(300, 180)));
    beside = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, left, centre);
    beside.setDividerLocation(UIScale.scale(settings.number("corpusWidth", 200)));
    above = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, beside, bottom);
    above.setResizeWeight(0.6);
    add(above);
    add(controls, BorderLayout.EAST);
  }

  void add(Views.Dock dock, String title, JComponent panel) {
    switch (dock) {
      case LEFT -> left.addTab(title, panel);
      case BOTTOM -> bottom.addTab(title, panel);
      case RIGHT -> right.add(new Fold(title, panel, true), "growx, wmin 0");
    }
  }

  void reveal(JComponent panel) {
    Stream.of(left, bottom)
        .filter(tabs -> tabs.indexOfComponent(panel) >= 0)
        .forEach(tabs -> tabs.setSelectedComponent(panel));
  }

  /** Keeps the dividers and the open tab for the next start. */
  void remember() {
    settings.set("corpusWidth", UIScale.unscale(beside.getDividerLocation()));
    settings.set(
        "timelinePercent", 100 * above.getDividerLocation() / Math.max(1, above.getHeight()));
    settings.set("panel", bottom.getSelectedIndex());
  }

  @Override
  public void doLayout() {
    super.doLayout();
    if (!placed && getHeight() > 0) {
      placed = true;
      above.setDividerLocation(
          getHeight() * Math.max(20, Math.min(95, settings.number("timelinePercent", 60))) / 100);
      bottom.setSelectedIndex(
          Math.min(bottom.getTabCount() - 1, Math.max(0, settings.number("panel", 0))));
    }
  }

  /** A column that scrolls up and down only. */
  private static final class Sections extends JPanel implements Scrollable {
    Sections() {
      super(new MigLayout("insets 4 8 4 8, fillx, wrap, gapy 8"));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return UIScale.scale(new Dimension(250, 200));
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return UIScale.scale(20);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return false;
    }
  }
}
