package org.splicebench.plugins.lessons;

import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Lazy;

/** Adds the Lessons tab, and the strip that shows a step. */
public final class LessonsPlugin implements Plugin {

  @Override
  public String id() {
    return Lesson.SETTINGS;
  }

  @Override
  public void install(Workbench workbench, Views views) {
    Guide guide = new Guide(workbench, views);
    views.addPanel(Views.Dock.TOP, "", new StepStrip(guide, views));
    views.addPanel(Views.Dock.LEFT, "Lessons", new Lazy(() -> new LessonsPanel(guide, views)));
  }
}
