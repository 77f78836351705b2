package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Fold;
import org.splicebench.app.store.Settings;

/** The timeline, and the places for panels around it. */
final class Docks extends JPanel {
  private static final int SHARE_STEPS = 10_000;

  private final Settings settings;
  private final JTabbedPane left = new JTabbedPane();
  // The tabs lie under their panels, where they stay put as the panels' heights change.
  private final JTabbedPane bottom = new JTabbedPane(SwingConstants.BOTTOM);
  private final JPanel top =
      new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[0:0:, grow, fill]"));
  private final Variable<Boolean> controlsShown = new Variable<>(true);
  private final JPanel right = new Sections();
  private final Set<Component> tall = new HashSet<>();
  private final Variable<Boolean> enlarged = new Variable<>(false);
  private final JSplitPane beside;
  private final JSplitPane above;

  /**
   * The setting that the divider was last placed by; empty before the first layout and while
   * enlarged.
   */
  private String placedBy = "";

  private boolean laidOut;

  private boolean presenting;
  private int leftWidth;

  Docks(JComponent centre, Settings settings) {
    super(new BorderLayout());
    this.settings = settings;
    bottom.setName("panels");
    for (JTabbedPane tabs : List.of(left, bottom)) {
      tabs.putClientProperty(
          FlatClientProperties.STYLE,
          "tabInsets: 4,6,4,6; selectedBackground: fade($Component.accentColor, 18%)");
      takeKeysOnClick(tabs);
    }
    bottom.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    left.putClientProperty(FlatClientProperties.TABBED_PANE_HIDE_TAB_AREA_WITH_ONE_TAB, true);
    JScrollPane controls =
        new JScrollPane(
            right,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    controls.setBorder(BorderFactory.createEmptyBorder());
    beside = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, left, centre);
    beside.setDividerLocation(UIScale.scale(settings.number("corpusWidth", 215)));
    above = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, beside, bottom);
    Stream.of(left, bottom, centre, beside).forEach(part -> part.setMinimumSize(new Dimension()));
    add(above);
    add(controls, BorderLayout.EAST);
    add(top, BorderLayout.NORTH);
    bottom.addChangeListener(
        event -> {
          if (presenting) {
            makeRoom();
          }
          placeDivider();
        });
    enlarged.watch(on -> placeDivider());
    controlsShown.watch(
        on -> {
          controls.setVisible(on);
          revalidate();
        });
  }

  /** Swing leaves the focus in a text field, where the keys that a panel names would be typed. */
  private static void takeKeysOnClick(JTabbedPane tabs) {
    tabs.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            tabs.requestFocusInWindow();
          }
        });
  }

  /**
   * The switches that give the bottom panel more room. Their buttons lie beside the tabs, with one
   * for {@code exports}.
   */
  List<Action> actions(Supplier<JPopupMenu> exports) {
    Action enlarge = Actions.toggle("Enlarge Panel", "E", enlarged);
    Action controls = Actions.toggle("Controls", "F6", controlsShown);
    JButton export = new JButton("Export");
    export.setName("export panel");
    export.setToolTipText("Save this panel as a figure, or its numbers as CSV");
    export.setRequestFocusEnabled(false);
    export.addActionListener(
        event -> {
          JPopupMenu menu = exports.get();
          menu.show(export, 0, -menu.getPreferredSize().height);
        });
    JToggleButton button = new JToggleButton(enlarge);
    button.setHideActionText(true);
    button.setText("Enlarge");
    button.setToolTipText("Give this panel the timeline's room too (E)");
    JToolBar bar = new JToolBar();
    bar.add(Box.createHorizontalGlue());
    bar.add(export);
    bar.add(button);
    bottom.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, bar);
    return List.of(enlarge, controls);
  }

  /**
   * Large type leaves room for one thing at a time: the timeline with its controls, or a tall
   * panel.
   */
  void present(boolean on) {
    if (on != presenting) {
      presenting = on;
      leftWidth = on ? beside.getDividerLocation() : leftWidth;
      left.setVisible(!on);
      beside.setDividerLocation(on ? 0 : leftWidth);
      makeRoom();
    }
  }

  private void makeRoom() {
    boolean alone = presenting && tall.contains(bottom.getSelectedComponent());
    enlarged.set(alone);
    controlsShown.set(!alone);
  }

  void add(Views.Dock dock, String title, JComponent panel) {
    switch (dock) {
      case TOP -> top.add(panel);
      case LEFT -> left.addTab(title, panel);
      case BOTTOM -> bottom.addTab(title, panel);
      case BOTTOM_TALL -> {
        tall.add(panel);
        bottom.addTab(title, panel);
      }
      case RIGHT -> right.add(new Fold(title, panel, true), "growx, wmin 0");
    }
  }

  /** The bottom panel that is in front. */
  JComponent front() {
    return bottom.getSelectedComponent() instanceof JComponent panel ? panel : bottom;
  }

  String frontTitle() {
    return bottom.getTitleAt(bottom.getSelectedIndex());
  }

  void reveal(JComponent panel) {
    Stream.of(left, bottom)
        .filter(tabs -> tabs.indexOfComponent(panel) >= 0)
        .forEach(tabs -> tabs.setSelectedComponent(panel));
  }

  void reveal(String title) {
    Stream.of(left, bottom)
        .filter(tabs -> tabs.indexOfTab(title) >= 0)
        .forEach(tabs -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  /** Keeps the dividers and the open tab for the next start. */
  void remember() {
    if (!presenting) {
      settings.set("corpusWidth", UIScale.unscale(beside.getDividerLocation()));
    }
    settings.set("panel", bottom.getSelectedIndex());
    rememberDivider();
  }

  @Override
  public void doLayout() {
    super.doLayout();
    if (!laidOut && getHeight() > 0) {
      if (bottom.getSelectedIndex() == 0) {
        bottom.setSelectedIndex(
            Math.min(bottom.getTabCount() - 1, Math.max(0, settings.number("panel", 0))));
      }
      laidOut = true;
      placeDivider();
    }
  }

  /** Tall panels and the others each have a place of their own for the divider. */
  private void placeDivider() {
    boolean needsRoom = tall.contains(bottom.getSelectedComponent());
    String key = enlarged.get() ? "" : needsRoom ? "dividerTall" : "divider";
    if (laidOut && !key.equals(placedBy)) {
      rememberDivider();
      placedBy = key;
      int share =
          key.isEmpty()
              ? 0
              : Math.max(
                  SHARE_STEPS / 10,
                  Math.min(
                      SHARE_STEPS * 9 / 10,
                      settings.number(key, SHARE_STEPS * (needsRoom ? 36 : 60) / 100)));
      above.setDividerLocation(Math.round(above.getHeight() * share / (float) SHARE_STEPS));
      // At once: Swing drops a new place if the height changes first, as when a lesson opens.
      above.doLayout();
      above.setResizeWeight(share / (double) SHARE_STEPS);
    }
  }

  private void rememberDivider() {
    if (!placedBy.isEmpty()) {
      settings.set(
          placedBy,
          Math.round(
              SHARE_STEPS * (float) above.getDividerLocation() / Math.max(1, above.getHeight())));
    }
  }

  /** A column that scrolls up and down only. */
  private static final class Sections extends JPanel implements Scrollable {
    Sections() {
      super(new MigLayout("insets 4 8 4 8, fillx, wrap, gapy 6"));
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
