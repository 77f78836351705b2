package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splicebench.api.Focus;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.take.Synthesis;

/**
 * The units, coloured by source recording. Pins, and units that the last edit changed, are marked.
 */
final class UnitTrack implements Track {
  @Override
  public String title() {
    return "units";
  }

  @Override
  public double stretch() {
    return 0;
  }

  @Override
  public boolean shows(Scene scene) {
    return scene.synthesis().isPresent();
  }

  @Override
  public void paint(Graphics2D g, TrackView view) {
    Synthesis synthesis = view.scene().synthesis().orElseThrow();
    List<Unit> units = synthesis.selection().units();
    Map<Recording, Integer> colours = new HashMap<>();
    int runStart = 0;
    for (int slot = 0; slot < units.size(); slot++) {
      colours.putIfAbsent(units.get(slot).recording(), colours.size());
      if (slot + 1 == units.size() || !units.get(slot).precedes(units.get(slot + 1))) {
        paintRun(
            g,
            view,
            synthesis,
            runStart,
            slot,
            Palette.series(colours.getOrDefault(units.get(slot).recording(), 0)));
        runStart = slot + 1;
      }
    }
  }

  @Override
  public String describe(TrackView view, double x, double y) {
    Synthesis synthesis = view.scene().synthesis().orElseThrow();
    int slot = synthesis.rendering().slotAt(view.axis().seconds(x));
    Unit unit = synthesis.selection().units().get(slot);
    return unit.content().shown()
        + ", from "
        + unit.recording().name()
        + " at "
        + Text.fixed(unit.start().seconds(), 3)
        + " s"
        + (synthesis.take().choices().isPinned(slot, unit) ? ", pinned" : "")
        + (view.scene().changedSlots().contains(slot) ? ", changed by the last edit" : "");
  }

  @Override
  public Optional<Focus> focusAt(TrackView view, double x, double y) {
    return view.scene()
        .synthesis()
        .map(
            synthesis ->
                Focus.onUnit(synthesis, synthesis.rendering().slotAt(view.axis().seconds(x))));
  }

  private static void paintRun(
      Graphics2D g, TrackView view, Synthesis synthesis, int first, int last, Color colour) {
    int left = Math.max(0, view.axis().pixel(synthesis.rendering().startSeconds(first)));
    int right = Math.min(view.width(), view.axis().pixel(synthesis.rendering().endSeconds(last)));
    if (right <= left) {
      return;
    }
    g.setColor(Palette.tint(colour, 0.42));
    g.fillRect(left, 0, right - left - 1, view.height());
    boolean pinned = false;
    for (int slot = first; slot <= last; slot++) {
      int start = view.axis().pixel(synthesis.rendering().startSeconds(slot));
      int end = view.axis().pixel(synthesis.rendering().endSeconds(slot));
      g.setColor(Palette.background());
      g.drawLine(start, 0, start, UIScale.scale(3));
      g.setColor(Palette.foreground());
      if (view.scene().changedSlots().contains(slot)) {
        g.fillRect(start, view.height() - UIScale.scale(3), end - start, UIScale.scale(3));
      }
      if (synthesis.take().choices().isPinned(slot, synthesis.selection().units().get(slot))) {
        paintPin(g, (start + end) / 2, view.height());
        pinned = true;
      }
    }
    if (!pinned) {
      Text.drawCentred(
          g,
          Text.tail(
              synthesis.selection().units().get(first).recording().name(),
              g.getFontMetrics(),
              right - left - 4),
          left + 2,
          0,
          right - left - 4,
          view.height());
    }
  }

  private static void paintPin(Graphics2D g, int x, int height) {
    int radius = UIScale.scale(4);
    g.fillOval(x - radius, UIScale.scale(2), 2 * radius, 2 * radius);
    g.fillRect(x - 1, radius, 2, height - 2 * radius);
  }
}
