package org.splicebench.label;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Changes to labels that have been through {@link Tiling}. Boundary <i>n</i> of a tier is the start
 * of its item <i>n</i>; on a point tier it is the point. A change that cannot be made returns the
 * labels as they are.
 */
public final class Corrections {
  private static final double SHORTEST_SECONDS = 0.002;

  private Corrections() {}

  /** The movable boundary nearest the time, or −1 if the tier has none. */
  public static int nearestBoundary(Tier tier, double seconds) {
    int after = tier.firstEndingAfter(seconds);
    return IntStream.rangeClosed(after - 1, after + 1)
        .filter(index -> movable(tier, index))
        .boxed()
        .min(
            Comparator.comparingDouble(
                index -> Math.abs(tier.items().get(index).startSeconds() - seconds)))
        .orElse(-1);
  }

  /**
   * Moves a boundary as near the time as its neighbours allow.
   *
   * @param together whether the boundaries of other interval tiers that lie on it move too
   */
  public static Annotation move(
      Annotation labels, int tier, int boundary, double seconds, boolean together) {
    Tier own = labels.tiers().get(tier);
    if (!movable(own, boundary)) {
      return labels;
    }
    double from = own.items().get(boundary).startSeconds();
    Map<Integer, Integer> moved = new TreeMap<>(Map.of(tier, boundary));
    for (int t = 0; together && !own.points() && t < labels.tiers().size(); t++) {
      Tier other = labels.tiers().get(t);
      int near = nearestBoundary(other, from);
      // The aligner's confidence stays behind, which marks the phone as corrected.
      if (near >= 0
          && !other.points()
          && !other.name().equals(Annotation.CONFIDENCE)
          && Math.abs(other.items().get(near).startSeconds() - from) < Tier.ROUNDING_SECONDS) {
        moved.putIfAbsent(t, near);
      }
    }
    double to = seconds;
    for (Map.Entry<Integer, Integer> one : moved.entrySet()) {
      to = within(labels.tiers().get(one.getKey()), one.getValue(), to);
    }
    Annotation changed = labels;
    for (Map.Entry<Integer, Integer> one : moved.entrySet()) {
      changed =
          changed.with(one.getKey(), placed(labels.tiers().get(one.getKey()), one.getValue(), to));
    }
    return changed;
  }

  /** Splits the interval at the time, whose label stays on the left; or adds a point. */
  public static Annotation add(Annotation labels, int tier, double seconds) {
    Tier own = labels.tiers().get(tier);
    List<Interval> items = new ArrayList<>(own.items());
    int index = own.firstEndingAfter(seconds);
    if (own.points()) {
      if (items.stream()
          .anyMatch(point -> Math.abs(point.startSeconds() - seconds) < SHORTEST_SECONDS)) {
        return labels;
      }
      items.add(index, new Interval(seconds, seconds, ""));
    } else {
      Interval old = index < items.size() ? items.get(index) : null;
      if (old == null
          || Math.min(seconds - old.startSeconds(), old.endSeconds() - seconds)
              < SHORTEST_SECONDS) {
        return labels;
      }
      items.set(index, new Interval(old.startSeconds(), seconds, old.label()));
      items.add(index + 1, new Interval(seconds, old.endSeconds(), ""));
    }
    return labels.with(tier, own.withItems(items));
  }

  /** Joins two intervals under the label of the longer that has one; or removes a point. */
  public static Annotation remove(Annotation labels, int tier, int boundary) {
    Tier own = labels.tiers().get(tier);
    if (!movable(own, boundary)) {
      return labels;
    }
    List<Interval> items = new ArrayList<>(own.items());
    Interval right = items.remove(boundary);
    if (!own.points()) {
      Interval left = items.get(boundary - 1);
      boolean keepLeft =
          right.label().isBlank() || (!left.label().isBlank() && left.seconds() >= right.seconds());
      items.set(
          boundary - 1,
          new Interval(left.startSeconds(), right.endSeconds(), (keepLeft ? left : right).label()));
    }
    return labels.with(tier, own.withItems(items));
  }

  public static Annotation retype(Annotation labels, int tier, int item, String label) {
    Tier own = labels.tiers().get(tier);
    List<Interval> items = new ArrayList<>(own.items());
    items.set(item, items.get(item).withLabel(Normalizer.normalize(label, Normalizer.Form.NFC)));
    Annotation changed = labels.with(tier, own.withItems(items));
    // The aligner's confidence was in the old label.
    return labels
        .tier(Annotation.CONFIDENCE)
        .filter(
            sure ->
                labels.phones().equals(Optional.of(own))
                    && sure.indexAt(items.get(item).middleSeconds()) >= 0)
        .map(
            sure ->
                retype(
                    changed,
                    labels.tiers().indexOf(sure),
                    sure.indexAt(items.get(item).middleSeconds()),
                    ""))
        .orElse(changed);
  }

  private static boolean movable(Tier tier, int boundary) {
    return boundary >= (tier.points() ? 0 : 1) && boundary < tier.items().size();
  }

  private static double within(Tier tier, int boundary, double seconds) {
    List<Interval> items = tier.items();
    double now = items.get(boundary).startSeconds();
    double least = boundary == 0 ? 0 : items.get(boundary - 1).startSeconds() + SHORTEST_SECONDS;
    double most =
        !tier.points()
            ? items.get(boundary).endSeconds()
            : boundary + 1 < items.size()
                ? items.get(boundary + 1).startSeconds()
                : Double.MAX_VALUE;
    return Math.max(
        Math.min(now, least), Math.min(Math.max(now, most - SHORTEST_SECONDS), seconds));
  }

  private static Tier placed(Tier tier, int boundary, double seconds) {
    List<Interval> items = new ArrayList<>(tier.items());
    Interval right = items.get(boundary);
    items.set(
        boundary,
        new Interval(seconds, tier.points() ? seconds : right.endSeconds(), right.label()));
    if (!tier.points()) {
      Interval left = items.get(boundary - 1);
      items.set(boundary - 1, new Interval(left.startSeconds(), seconds, left.label()));
    }
    return tier.withItems(items);
  }
}
