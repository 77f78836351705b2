package org.splicebench.api.ui;

import java.awt.BorderLayout;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A panel whose content is built when it is first shown, so that the window opens sooner. */
public final class Lazy extends JPanel {
  public Lazy(Supplier<JComponent> content) {
    super(new BorderLayout());
    new WhenShown(
            this,
            () -> {
              add(content.get());
              revalidate();
            })
        .changed();
  }
}
