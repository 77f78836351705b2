package org.splicebench.label;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Puts tiers into the shape that Praat requires, and that editing assumes: intervals that meet and
 * cover the whole time, and no two points at one time. No label is lost: one that overlaps another,
 * or has no length, goes to a further tier.
 */
public final class Tiling {
  private static final double NO_LENGTH_SECONDS = 1e-9;

  private Tiling() {}

  /**
   * The tiers over the time from 0 to {@code seconds}, and further if their labels reach further.
   */
  public static Annotation of(Annotation annotation, double seconds) {
    DoubleSummaryStatistics times =
        annotation.tiers().stream()
            .flatMap(tier -> tier.items().stream())
            .flatMapToDouble(item -> DoubleStream.of(item.startSeconds(), item.endSeconds()))
            .summaryStatistics();
    double start = Math.min(0, times.getMin());
    double end = Math.max(seconds, times.getMax());
    List<Tier> tiers = new ArrayList<>();
    for (Tier tier : annotation.tiers()) {
      if (tier.points()) {
        tiers.addAll(layers(tier));
        continue;
      }
      Map<Boolean, List<Interval>> byLength =
          tier.items().stream()
              .collect(Collectors.partitioningBy(item -> item.seconds() > NO_LENGTH_SECONDS));
      layers(tier.withItems(byLength.getOrDefault(true, List.of())))
          .forEach(layer -> tiers.add(filled(layer, start, end)));
      List<Interval> points =
          byLength.getOrDefault(false, List.of()).stream()
              .filter(item -> !item.label().isBlank())
              .map(item -> new Interval(item.startSeconds(), item.startSeconds(), item.label()))
              .toList();
      if (!points.isEmpty()) {
        tiers.addAll(layers(new Tier(tier.name() + " (points)", true, points)));
      }
    }
    return new Annotation(tiers);
  }

  private static List<Tier> layers(Tier tier) {
    List<List<Interval>> layers = new ArrayList<>(List.of(new ArrayList<>()));
    for (Interval item : tier.items()) {
      int free = 0;
      while (free < layers.size() && !fits(layers.get(free), item, tier.points())) {
        free++;
      }
      if (free > 0 && item.label().isBlank()) {
        continue;
      }
      if (free == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(free).add(item);
    }
    return IntStream.range(0, layers.size())
        .mapToObj(
            i ->
                new Tier(
                    i == 0 ? tier.name() : tier.name() + " (" + (i + 1) + ")",
                    tier.points(),
                    layers.get(i)))
        .toList();
  }

  private static boolean fits(List<Interval> layer, Interval item, boolean points) {
    double end =
        layer.isEmpty() ? Double.NEGATIVE_INFINITY : layer.get(layer.size() - 1).endSeconds();
    return item.endSeconds() > end + NO_LENGTH_SECONDS
        && (points || item.startSeconds() > end - Tier.ROUNDING_SECONDS);
  }

  private static Tier filled(Tier tier, double start, double end) {
    List<Interval> all = new ArrayList<>();
    double at = start;
    for (Interval item : tier.items()) {
      if (item.startSeconds() > at + Tier.ROUNDING_SECONDS) {
        all.add(new Interval(at, item.startSeconds(), ""));
        at = item.startSeconds();
      }
      all.add(at == item.startSeconds() ? item : new Interval(at, item.endSeconds(), item.label()));
      at = item.endSeconds();
    }
    if (all.isEmpty() || end > at + Tier.ROUNDING_SECONDS) {
      all.add(new Interval(at, end, ""));
    } else if (end > at) {
      Interval last = all.remove(all.size() - 1);
      all.add(new Interval(last.startSeconds(), end, last.label()));
    }
    return tier.withItems(all);
  }
}
