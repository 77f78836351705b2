package org.splicebench.api.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A track's share of the timeline. Its origin is the top left of the plot. */
public record TrackView(Scene scene, TimeAxis axis, int height) {
  private static final int REACH_PIXELS = 6;

  public int width() {
    return axis.width();
  }

  /** The artificial join within a few pixels of {@code x}. */
  public Optional<Integer> joinNear(double x) {
    return scene
        .synthesis()
        .flatMap(
            synthesis -> {
              ToDoubleFunction<Integer> distance =
                  join -> Math.abs(axis.x(synthesis.rendering().joinSeconds(join)) - x);
              return synthesis.artificialJoins().stream()
                  .min(Comparator.comparingDouble(distance))
                  .filter(join -> distance.applyAsDouble(join) <= UIScale.scale(REACH_PIXELS));
            });
  }
}
