package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splicebench.api.timeline.Axes;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.app.model.Viewport;

/** Where each track lies. All share the plot's left edge and width. */
record Rows(Scene scene, List<Row> rows, int left, TimeAxis axis, int bottom) {

  private static final int RIGHT_MARGIN = 46;
  private static final int LINE = 20;

  /** A track's top, and its height above the rule that ends it. */
  record Row(Track track, int top, int height) {}

  static Rows of(Scene scene, List<Track> tracks, Viewport viewport, int width, int height) {
    int line = UIScale.scale(LINE);
    int bottom = height - UIScale.scale(Axes.RULER);
    double stretch = tracks.stream().mapToDouble(Track::stretch).sum();
    double free = bottom - line * tracks.stream().filter(track -> track.stretch() == 0).count();
    List<Row> rows = new ArrayList<>();
    double top = 0;
    for (Track track : tracks) {
      double next =
          top + (track.stretch() == 0 ? line : Math.max(line, free * track.stretch() / stretch));
      rows.add(new Row(track, (int) top, (int) next - (int) top - 1));
      top = next;
    }
    int left = UIScale.scale(Axes.MARGIN + 2);
    return new Rows(
        scene,
        rows,
        left,
        new TimeAxis(
            viewport.startSeconds(),
            viewport.endSeconds(),
            Math.max(1, width - left - UIScale.scale(RIGHT_MARGIN))),
        bottom);
  }

  TrackView view(Row row) {
    return new TrackView(scene, axis, row.height());
  }

  Optional<Row> at(int y) {
    return rows.stream().filter(row -> y >= row.top() && y <= row.top() + row.height()).findFirst();
  }

  /** The time under a pixel of the component, kept within the sound. */
  double seconds(int x) {
    return Math.max(0, Math.min(scene.audio().seconds(), axis.seconds(x - left)));
  }
}
