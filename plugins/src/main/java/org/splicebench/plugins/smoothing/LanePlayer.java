package org.splicebench.plugins.smoothing;

import java.util.List;
import java.util.OptionalDouble;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Sounding;
import org.splicebench.api.Workbench;

/** Loops the stretch in view, and goes over from lane to lane at the same place in the sentence. */
final class LanePlayer {
  private static final int CURSOR_MILLIS = 25;

  private final Workbench workbench;
  private final LaneStack stack;
  private final Timer cursor = new Timer(CURSOR_MILLIS, event -> showCursor());
  private List<Lane> lanes = List.of();
  private int heard;
  private @Nullable Sounding sounding;
  private @Nullable Lane playing;

  LanePlayer(Workbench workbench) {
    this.workbench = workbench;
    stack = new LaneStack(this::hear, this::follow);
  }

  LaneStack stack() {
    return stack;
  }

  int heard() {
    return heard;
  }

  /** A loop that is running goes on in the new lanes, unless they say something else. */
  void setLanes(List<Lane> shown, boolean blind) {
    boolean sameTarget =
        !shown.isEmpty()
            && !lanes.isEmpty()
            && shown.get(0).version().slots().equals(lanes.get(0).version().slots());
    if (!sameTarget && isPlaying()) {
      workbench.stop();
    }
    lanes = shown;
    heard = Math.min(heard, Math.max(0, shown.size() - 1));
    stack.setLanes(shown, blind, !sameTarget);
    follow();
    showCursor();
  }

  /** Says at which place the lane that is heard will be in the next {@link #setLanes}. */
  void keepHearing(int place) {
    heard = place;
  }

  /** Makes a lane the one to be heard, without starting to play. */
  void mark(int lane) {
    heard = lane;
    follow();
    showCursor();
  }

  void toggle() {
    if (isPlaying()) {
      workbench.stop();
    } else {
      hear(heard);
    }
  }

  void hear(int lane) {
    if (lane >= lanes.size()) {
      return;
    }
    heard = lane;
    if (isPlaying()) {
      follow();
    } else {
      playing = lanes.get(lane);
      double[] view = stack.viewIn(playing);
      sounding = workbench.loop(playing.sound().fadedBetween(view[0], view[1]), view[0], view[1]);
      cursor.start();
    }
    showCursor();
  }

  private void follow() {
    Lane before = playing;
    if (sounding != null && before != null && isPlaying()) {
      Lane after = lanes.get(heard);
      double[] view = stack.viewIn(after);
      sounding.switchTo(
          after.sound().fadedBetween(view[0], view[1]),
          view[0],
          view[1],
          seconds -> after.timeOf(before, seconds));
      playing = after;
    }
  }

  private boolean isPlaying() {
    return sounding != null && sounding.seconds().isPresent();
  }

  private void showCursor() {
    stack.setHeard(heard, sounding == null ? OptionalDouble.empty() : sounding.seconds());
    if (!isPlaying()) {
      cursor.stop();
    }
  }
}
