package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseEvent;
import java.util.Optional;
import org.splicebench.label.Annotation;
import org.splicebench.label.Corrections;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/**
 * A boundary that the pointer is on, in a tier of a recording, and those labels as they then were.
 */
record BoundaryGrip(Annotation labels, int tier, int boundary) {
  private static final int REACH_PIXELS = 4;

  /** Among narrower intervals no boundary can be aimed at, and a drag selects. */
  private static final int NARROWEST_PIXELS = 3;

  static Optional<BoundaryGrip> at(Rows rows, MouseEvent event) {
    return tierAt(rows, event)
        .flatMap(
            index -> {
              Tier tier = rows.scene().annotation().tiers().get(index);
              BoundaryGrip grip =
                  new BoundaryGrip(
                      rows.scene().annotation(),
                      index,
                      Corrections.nearestBoundary(tier, rows.seconds(event.getX())));
              if (grip.boundary < 0) {
                return Optional.empty();
              }
              double offset = event.getX() - rows.left() - rows.axis().x(grip.seconds());
              // The middle of a narrow interval still selects it.
              Interval under =
                  tier.items()
                      .get(offset < 0 && !tier.points() ? grip.boundary - 1 : grip.boundary);
              double width =
                  tier.points()
                      ? Double.MAX_VALUE
                      : rows.axis().x(under.endSeconds()) - rows.axis().x(under.startSeconds());
              return Optional.of(grip)
                  .filter(
                      found ->
                          width >= NARROWEST_PIXELS
                              && Math.abs(offset)
                                  <= Math.min(UIScale.scale(REACH_PIXELS), width / 3));
            });
  }

  /** The index of the recording's tier that the pointer is on. */
  static Optional<Integer> tierAt(Rows rows, MouseEvent event) {
    return rows.at(event.getY())
        .filter(row -> rows.scene().synthesis().isEmpty())
        .flatMap(
            row ->
                row.track() instanceof TierTrack track
                    ? Optional.of(track.index())
                    : Optional.empty());
  }

  double seconds() {
    return labels.tiers().get(tier).items().get(boundary).startSeconds();
  }
}
