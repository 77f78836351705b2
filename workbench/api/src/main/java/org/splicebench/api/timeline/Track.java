package org.splicebench.api.timeline;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import org.splicebench.api.Focus;

/** One row of the timeline. The timeline draws the axes, the selection and the cursor. */
public interface Track {
  /** Shown in the View menu, and beside a track that has no scale. */
  String title();

  /** Its share of the height left by the one-line tracks; 0 makes it one line high. */
  double stretch();

  default boolean shows(Scene scene) {
    return true;
  }

  /** The axis on the left and, if there are two, the one on the right. */
  default List<Scale> scales(Scene scene) {
    return List.of();
  }

  /**
   * Called once with a way to have the track painted again, for one that shows more than the scene.
   */
  default void onChange(Runnable repaint) {}

  /** Called when the scene, the axis, the size or the theme has changed. */
  void paint(Graphics2D g, TrackView view);

  /** What lies under the pointer, for the status bar. */
  default String describe(TrackView view, double x, double y) {
    return "";
  }

  /** What a click selects and plays. By default, a join near it. */
  default Optional<Focus> focusAt(TrackView view, double x, double y) {
    return view.scene()
        .synthesis()
        .flatMap(synthesis -> view.joinNear(x).map(join -> Focus.onJoin(synthesis, join)));
  }
}
