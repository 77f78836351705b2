package org.splicebench.plugins.hybrid;

import java.util.List;
import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Lazy;
import org.splicebench.cost.JoinCost;
import org.splicebench.hybrid.ArticulatoryCost;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.hybrid.HybridMaker;
import org.splicebench.take.TakeMaker;

/**
 * Adds the three systems as kinds of take, their panel and track, and the articulatory join cost.
 */
public final class HybridPlugin implements Plugin {
  @Override
  public String id() {
    return Hybrid.NAME;
  }

  @Override
  public List<TakeMaker> takeMakers() {
    return List.of(new HybridMaker());
  }

  @Override
  public List<JoinCost> joinCosts() {
    return List.of(ArticulatoryCost.COST);
  }

  @Override
  public void install(Workbench workbench, Views views) {
    views.addPanel(Views.Dock.BOTTOM, "Hybrid", new Lazy(() -> new HybridPanel(workbench, views)));
    views.addTrack(new AttributeTrack(workbench));
  }
}
