package org.splicebench.plugins.listening;

import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Lazy;

/** Adds the Listening panel. */
public final class ListeningPlugin implements Plugin {
  @Override
  public String id() {
    return "listening";
  }

  @Override
  public void install(Workbench workbench, Views views) {
    views.addPanel(
        Views.Dock.BOTTOM_TALL, "Listening", new Lazy(() -> new ListeningPanel(workbench, views)));
  }
}
