package org.splicebench.api;

import javax.swing.Action;
import javax.swing.JComponent;
import org.splicebench.api.timeline.Track;

/** The places in the window where a plugin can put things. */
public interface Views {
  /** Where a panel goes. */
  enum Dock {
    /** A tab beside the corpus browser. */
    LEFT,
    /** A section of the column of controls. */
    RIGHT,
    /** A tab under the timeline. */
    BOTTOM
  }

  void addPanel(Dock dock, String title, JComponent panel);

  /** Brings a panel's tab to the front. */
  void reveal(JComponent panel);

  /** Adds a track at the bottom of the timeline. */
  void addTrack(Track track);

  /**
   * Adds an item to the named menu, which is made if need be. Its accelerator works in the whole
   * window.
   */
  void addAction(String menu, Action action);
}
