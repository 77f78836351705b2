package org.splicebench.plugins.swap;

import java.util.List;
import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Lazy;
import org.splicebench.swap.Swap;
import org.splicebench.swap.Swapper;
import org.splicebench.take.TakeMaker;

/** Adds swapped takes, and the panel that makes them. */
public final class SwapPlugin implements Plugin {
  private static final String TITLE = "Swap";

  @Override
  public String id() {
    return Swap.NAME;
  }

  @Override
  public List<TakeMaker> takeMakers() {
    return List.of(new Swapper());
  }

  @Override
  public void install(Workbench workbench, Views views) {
    views.addPanel(Views.Dock.BOTTOM, TITLE, new Lazy(() -> new SwapPanel(workbench, views)));
  }
}
