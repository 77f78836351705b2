package org.splicebench.app;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Puts a virtual screen in place before any test touches AWT, where the build asks for one. */
public final class VirtualScreen implements LauncherSessionListener {
  @Override
  public void launcherSessionOpened(LauncherSession session) {
    if (Boolean.getBoolean("splicebench.virtualScreen")) {
      try {
        Class.forName("com.github.caciocavallosilano.cacio.ctc.junit.CacioExtension");
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("The virtual screen is not on the class path", e);
      }
    }
  }
}
