package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splicebench.api.Focus;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** One tier of labels. */
final class TierTrack implements Track {
  private final int index;
  private final String name;

  TierTrack(int index, String name) {
    this.index = index;
    this.name = name;
  }

  /** A track for each of the scene's tiers. A take's units have a track of their own. */
  static List<Track> of(Scene scene) {
    List<Tier> tiers = scene.annotation().tiers();
    return IntStream.range(0, tiers.size())
        .filter(i -> scene.synthesis().isEmpty() || !tiers.get(i).name().equals("units"))
        .<Track>mapToObj(i -> new TierTrack(i, scene.annotation().titles().get(i)))
        .toList();
  }

  int index() {
    return index;
  }

  @Override
  public String title() {
    return name;
  }

  @Override
  public double stretch() {
    return 0;
  }

  @Override
  public void paint(Graphics2D g, TrackView view) {
    Tier tier = tier(view);
    int drawn = Integer.MIN_VALUE;
    for (int i = tier.firstEndingAfter(view.axis().startSeconds());
        i < tier.items().size() && tier.items().get(i).startSeconds() <= view.axis().endSeconds();
        i++) {
      Interval item = tier.items().get(i);
      int left = view.axis().pixel(item.startSeconds());
      int right = view.axis().pixel(item.endSeconds());
      if (name.equalsIgnoreCase(Annotation.PARASITES) && !item.label().isBlank()) {
        // Most are too short to show their labels.
        g.setColor(
            Palette.translucent(
                item.label().startsWith("not ") ? Palette.muted() : Palette.join(), 0.5));
        g.fillRect(left, 0, Math.max(2, right - left), view.height());
      }
      if (right == drawn) {
        continue;
      }
      drawn = right;
      g.setColor(
          Palette.tint(Palette.foreground(), view.scene().synthesis().isEmpty() ? 0.55 : 0.3));
      g.drawLine(right, 0, right, view.height());
      g.setColor(Palette.foreground());
      if (tier.points()) {
        g.drawString(item.label(), right + 3, view.height() - UIScale.scale(5));
      } else if (right - left > 3) {
        Text.drawCentred(
            g,
            item.label(),
            Math.max(0, left) + 1,
            0,
            Math.min(view.width(), right) - Math.max(0, left) - 1,
            view.height());
      }
    }
  }

  /**
   * Marks this as the tier that is being corrected, and draws its boundaries down through the
   * sound.
   */
  void paintActive(Graphics2D g, Rows rows, Rows.Row row) {
    g.setColor(Palette.translucent(Palette.warning(), 0.14));
    g.fillRect(0, row.top(), rows.axis().width(), row.height());
    Tier tier = tier(rows.view(row));
    int first = tier.firstEndingAfter(rows.axis().startSeconds());
    int end = tier.firstEndingAfter(rows.axis().endSeconds());
    if (end - first < rows.axis().width() / UIScale.scale(12)) {
      int top =
          rows.rows().stream()
              .filter(other -> other.track() instanceof TierTrack)
              .mapToInt(other -> other.top() + other.height())
              .max()
              .orElse(0);
      g.setColor(Palette.translucent(Palette.warning(), 0.55));
      tier.items()
          .subList(first, end)
          .forEach(
              item ->
                  g.fillRect(rows.axis().pixel(item.endSeconds()), top, 1, rows.bottom() - top));
    }
  }

  @Override
  public String describe(TrackView view, double x, double y) {
    return itemAt(view, x)
        .map(
            item ->
                (item.label().isBlank() ? "pause" : item.label())
                    + ", "
                    + Text.fixed(1000 * item.seconds(), 0)
                    + " ms")
        .orElse("");
  }

  @Override
  public Optional<Focus> focusAt(TrackView view, double x, double y) {
    return itemAt(view, x).map(item -> Focus.between(item.startSeconds(), item.endSeconds()));
  }

  private Tier tier(TrackView view) {
    return view.scene().annotation().tiers().get(index);
  }

  private Optional<Interval> itemAt(TrackView view, double x) {
    int found = tier(view).indexAt(view.axis().seconds(x));
    return found < 0 ? Optional.empty() : Optional.of(tier(view).items().get(found));
  }
}
