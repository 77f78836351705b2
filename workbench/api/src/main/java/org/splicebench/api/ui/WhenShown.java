package org.splicebench.api.ui;

import javax.swing.JComponent;

/**
 * Keeps a panel up to date while it is on screen, and lets a hidden one catch up when it appears. A
 * hidden panel should still let go of a voice when it is replaced, since each holds a whole corpus.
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
