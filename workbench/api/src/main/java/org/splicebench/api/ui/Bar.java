package org.splicebench.api.ui;

import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Rows of controls. */
public final class Bar {
  private Bar() {}

  /** The controls from left to right. Each gives up width before any is pushed out of view. */
  public static JPanel of(JComponent... controls) {
    JPanel bar = new JPanel(new MigLayout("insets 0, gap 4, hidemode 3"));
    Stream.of(controls).forEach(control -> bar.add(control, "wmin 24"));
    return bar;
  }

  /** A button with no key, named by its text. */
  public static JButton button(String text, String tip, Runnable work) {
    return Actions.button(Actions.of(text, "", work), text, text, tip);
  }
}
