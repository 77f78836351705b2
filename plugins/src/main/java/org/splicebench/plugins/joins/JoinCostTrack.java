package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splicebench.api.Workbench;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.Breakdown;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.Costs;
import org.splicebench.take.Synthesis;

/** A bar at each artificial join, stacked by sub-cost. */
final class JoinCostTrack implements Track {
  private static final double HEADROOM = 1.45;

  private final Costs costs;
  private final Verdicts verdicts;

  JoinCostTrack(Workbench workbench, Verdicts verdicts) {
    this.costs = workbench.catalogue().costs();
    this.verdicts = verdicts;
  }

  @Override
  public void onChange(Runnable repaint) {
    verdicts.all().watch(all -> repaint.run());
  }

  @Override
  public String title() {
    return "Join cost";
  }

  @Override
  public double stretch() {
    return 0.8;
  }

  @Override
  public boolean shows(Scene scene) {
    return scene.synthesis().isPresent();
  }

  @Override
  public List<Scale> scales(Scene scene) {
    double worst =
        scene.synthesis().stream()
            .flatMap(synthesis -> synthesis.selection().joins().stream())
            .mapToDouble(join -> join.cost().total())
            .max()
            .orElse(0);
    return List.of(new Scale("Join cost", 0, Math.max(2, Math.ceil(worst * HEADROOM))));
  }

  @Override
  public void paint(Graphics2D g, TrackView view) {
    Synthesis synthesis = view.scene().synthesis().orElseThrow();
    Optional<Integer> worst = synthesis.worstJoin();
    if (worst.isEmpty()) {
      g.setColor(Palette.muted());
      Text.drawCentred(
          g,
          synthesis.target().natural().isPresent()
              ? "The recording says itself. Tick Hold out target to say it from the others."
              : "No artificial joins: this is one stretch of one recording.",
          0,
          0,
          view.width(),
          view.height());
      return;
    }
    Scale scale = scales(view.scene()).get(0);
    // Labels go to the worst join and then to the dearest, wherever there is still room.
    List<Rectangle> taken = new ArrayList<>();
    if (Figure.isExport(g)) {
      taken.add(paintKey(g, synthesis.selection().joins().get(worst.get()).cost()));
    }
    List<Integer> shown =
        synthesis.artificialJoins().stream()
            .filter(index -> view.axis().shows(synthesis.rendering().joinSeconds(index)))
            .sorted(
                Comparator.comparing((Integer index) -> !index.equals(worst.get()))
                    .thenComparingDouble(
                        index -> -synthesis.selection().joins().get(index).cost().total()))
            .toList();
    double worstCost = synthesis.selection().joins().get(worst.get()).cost().total();
    for (int index : shown) {
      Breakdown cost = synthesis.selection().joins().get(index).cost();
      int x = view.axis().pixel(synthesis.rendering().joinSeconds(index));
      int top = paintBar(g, cost, x, scale, view.height());
      String label =
          (index == worst.get() ? "worst " : "")
              + Text.fixed(cost.total(), 1)
              + (cost.total() > worstCost ? ", quiet" : "")
              + verdicts
                  .on(synthesis.selection().joins().get(index).units())
                  .map(heard -> heard ? " A" : " N")
                  .orElse("");
      int width = g.getFontMetrics().stringWidth(label) + 4;
      int height = g.getFontMetrics().getAscent() + 2;
      Rectangle box =
          new Rectangle(
              Math.max(0, Math.min(view.width() - width, x - width / 2)),
              Math.max(0, top - height),
              width,
              height);
      if (taken.stream().noneMatch(box::intersects)) {
        g.setColor(index == worst.get() ? Palette.join() : Palette.muted());
        Text.drawCentred(g, label, box.x, box.y, box.width, box.height);
        taken.add(box);
      }
      taken.add(new Rectangle(x - UIScale.scale(3), top, UIScale.scale(7), view.height()));
    }
  }

  @Override
  public String describe(TrackView view, double x, double y) {
    return view.joinNear(x)
        .map(
            index -> {
              Breakdown cost =
                  view.scene().synthesis().orElseThrow().selection().joins().get(index).cost();
              return Text.fixed(cost.total(), 2)
                  + " = "
                  + costs.joinInfos().stream()
                      .filter(info -> cost.part(info.name()) > 0)
                      .map(info -> info.label() + " " + Text.fixed(cost.part(info.name()), 2))
                      .collect(Collectors.joining(" + "));
            })
        .orElse("");
  }

  /** In the window the sliders are the key. Returns the room taken. */
  private Rectangle paintKey(Graphics2D g, Breakdown cost) {
    int size = g.getFontMetrics().getAscent();
    int x = size / 2;
    for (CostInfo info : costs.joinInfos()) {
      if (cost.parts().containsKey(info.name())) {
        g.setColor(Palette.ofCost(info.name()));
        g.fillRect(x, 3, size - 2, size - 2);
        g.setColor(Palette.foreground());
        g.drawString(info.label(), x + size, size + 1);
        x += 2 * size + g.getFontMetrics().stringWidth(info.label());
      }
    }
    return new Rectangle(x, size + 2);
  }

  /** Returns the top of the bar. */
  private static int paintBar(Graphics2D g, Breakdown cost, int x, Scale scale, int height) {
    double sum = 0;
    int bottom = height;
    for (Map.Entry<String, Double> part : cost.parts().entrySet()) {
      sum += part.getValue();
      int top = (int) Math.round(scale.y(sum, height));
      g.setColor(Palette.ofCost(part.getKey()));
      g.fillRect(x - UIScale.scale(3), top, UIScale.scale(7), bottom - top);
      bottom = top;
    }
    return bottom;
  }
}
