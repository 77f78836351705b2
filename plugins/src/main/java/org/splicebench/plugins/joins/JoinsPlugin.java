package org.splicebench.plugins.joins;

import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;

/** Adds the join cost track, the Candidates panel and the list of joins. */
public final class JoinsPlugin implements Plugin {
  @Override
  public String id() {
    return "joins";
  }

  @Override
  public void install(Workbench workbench, Views views) {
    views.addTrack(new JoinCostTrack(workbench.catalogue().costs()));
    CandidatesPanel candidates = new CandidatesPanel(workbench);
    views.addPanel(Views.Dock.BOTTOM, "Candidates", candidates);
    views.addPanel(Views.Dock.BOTTOM, "All joins", new JoinListPanel(workbench));
    candidates.actions().forEach(action -> views.addAction("Unit", action));
  }
}
