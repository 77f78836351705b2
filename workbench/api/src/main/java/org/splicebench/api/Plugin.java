package org.splicebench.api;

import java.util.List;
import org.splicebench.cost.JoinCost;
import org.splicebench.cost.TargetCost;
import org.splicebench.render.Smoother;
import org.splicebench.take.TakeMaker;

/**
 * An extension, found by {@link java.util.ServiceLoader}. The built-in panels are plugins too.
 *
 * <p>The command line also loads plugins, with no display: touch Swing only in {@link #install}.
 */
public interface Plugin {
  /** A short, lasting name, under which the plugin's settings are saved. */
  String id();

  default List<TargetCost> targetCosts() {
    return List.of();
  }

  default List<JoinCost> joinCosts() {
    return List.of();
  }

  default List<Smoother> smoothers() {
    return List.of();
  }

  default List<TakeMaker> takeMakers() {
    return List.of();
  }

  /** The program's own subcommands keep their names. */
  default List<Subcommand> subcommands() {
    return List.of();
  }

  /** Adds panels, tracks and menu items to a window. Called once for each window. */
  default void install(Workbench workbench, Views views) {}
}
