package org.splicebench.api.ui;

import javax.swing.JComponent;
import org.splicebench.api.Watched;

/**
 * Keeps a panel up to date while it is on screen, and lets a hidden one catch up when it appears.
 */
public final class WhenShown {
  private final JComponent panel;
  private final Runnable refresh;
  private boolean stale = true;

  public WhenShown(JComponent panel, Runnable refresh) {
    this.panel = panel;
    this.refresh = refresh;
    panel.addHierarchyListener(event -> catchUp());
  }

  /**
   * Follows a value, such as the voice, that is too large to keep once it is replaced. At each
   * change {@code forget} runs at once, even in a hidden panel.
   */
  public void follow(Watched<?> large, Runnable forget) {
    large.watch(
        value -> {
          forget.run();
          changed();
        });
  }

  /** Says that what the panel shows has changed. */
  public void changed() {
    stale = true;
    catchUp();
  }

  private void catchUp() {
    if (stale && panel.isShowing()) {
      stale = false;
      refresh.run();
    }
  }
}
