package org.splicebench.plugins.parasites;

import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Lazy;

/** Adds the Parasites panel and its menu. */
public final class ParasitesPlugin implements Plugin {
  static final String ID = "parasites";
  static final String TITLE = "Parasites";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public void install(Workbench workbench, Views views) {
    Kinds kinds = new Kinds(workbench);
    Review review = new Review(workbench, kinds);
    Detection detection = new Detection(workbench, views, kinds, review);
    ReviewActions actions = new ReviewActions(workbench, review, () -> views.reveal(TITLE));
    views.addPanel(
        Views.Dock.BOTTOM,
        TITLE,
        new Lazy(() -> new ParasitesPanel(workbench, views, kinds, detection, actions)));
    actions.all().forEach(action -> views.addAction(TITLE, action));
  }
}
