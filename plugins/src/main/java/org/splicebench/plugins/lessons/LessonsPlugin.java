package org.splicebench.plugins.lessons;

import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;

/** Adds the Lessons tab. */
public final class LessonsPlugin implements Plugin {
  private static final String TITLE = "Lessons";

  @Override
  public String id() {
    return Lesson.SETTINGS;
  }

  @Override
  public void install(Workbench workbench, Views views) {
    views.addPanel(
        Views.Dock.LEFT, TITLE, new LessonsPanel(workbench, views, () -> views.reveal(TITLE)));
  }
}
