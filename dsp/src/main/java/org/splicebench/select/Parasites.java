package org.splicebench.select;

import java.util.Locale;

/** What a take does about units with a parasitic sound (Matoušek et al. 2012). */
public enum Parasites {
  KEEP,
  /** The marked stretch is cut out of the output. */
  CUT,
  /** A marked unit is used only where it is pinned, or no clean one exists. */
  PENALISE;

  /** As files, the command line and the window name it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
