package org.splicebench.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.splicebench.InputException;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/**
 * Works out the times of an ELAN document's annotations. Slots with no time divide the stretch
 * between their neighbours evenly, and annotations that refer to one parent divide its time.
 */
final class ElanDocument {
  private static final int LONGEST_CHAIN = 100;

  /** An annotation: between two slots or, if {@code parent} is not empty, part of another. */
  private record Item(
      String id, String from, String to, String parent, String previous, int line) {}

  private record Row(String name, List<Item> items) {}

  private final LabelSource source;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Double> slots = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Interval> times = new HashMap<>();
  private String lastId = "";
  private double originSeconds;
  private int originRank;

  ElanDocument(LabelSource source) {
    this.source = source;
  }

  void element(String name, UnaryOperator<String> attribute, int line) {
    switch (name) {
      case "HEADER" -> {
        if (!attribute.apply("TIME_UNITS").matches("|milliseconds")) {
          throw fault(line, "its times are not in milliseconds");
        }
      }
      case "MEDIA_DESCRIPTOR" -> media(attribute, line);
      case "TIME_SLOT" ->
          slots.put(
              attribute.apply("TIME_SLOT_ID"),
              seconds(attribute.apply("TIME_VALUE"), Double.NaN, line));
      case "TIER" -> rows.add(new Row(attribute.apply("TIER_ID"), new ArrayList<>()));
      case "ALIGNABLE_ANNOTATION", "REF_ANNOTATION" -> {
        lastId = attribute.apply("ANNOTATION_ID");
        if (rows.isEmpty() || values.put(lastId, "") != null) {
          throw fault(line, "an annotation lies outside the tiers, or repeats another's id");
        }
        rows.get(rows.size() - 1)
            .items()
            .add(
                new Item(
                    lastId,
                    attribute.apply("TIME_SLOT_REF1"),
                    attribute.apply("TIME_SLOT_REF2"),
                    attribute.apply("ANNOTATION_REF"),
                    attribute.apply("PREVIOUS_ANNOTATION"),
                    line));
      }
      default -> {}
    }
  }

  /** The text of the latest annotation. */
  void value(String text) {
    values.put(lastId, text);
  }

  List<Tier> tiers() {
    // A tier may be listed before the one that it depends on.
    List<Row> waiting = new ArrayList<>(rows);
    for (int round = 0; round < LONGEST_CHAIN && !waiting.isEmpty(); round++) {
      waiting.removeIf(this::place);
    }
    return rows.stream()
        .map(
            row ->
                Tier.ofIntervals(
                    row.name(),
                    row.items().stream()
                        .map(this::interval)
                        .sorted(Comparator.comparingDouble(Interval::startSeconds))
                        .toList()))
        .toList();
  }

  /**
   * The origin is that of the sound file with this file's name; else of any sound; else of the
   * first medium.
   */
  private void media(UnaryOperator<String> attribute, int line) {
    boolean sound = attribute.apply("MIME_TYPE").startsWith("audio");
    int rank =
        !sound
            ? 1
            : attribute.apply("MEDIA_URL").contains("/" + FileNames.stem(source.file()) + ".")
                ? 3
                : 2;
    if (rank > originRank) {
      originRank = rank;
      originSeconds = seconds(attribute.apply("TIME_ORIGIN"), 0, line);
    }
  }

  /** Times what it can of a tier, and returns whether that was all. */
  private boolean place(Row row) {
    Map<String, String> next = new HashMap<>();
    row.items().forEach(item -> next.put(item.from(), item.to()));
    Map<String, List<Item>> parts = new HashMap<>();
    for (Item item : row.items()) {
      if (item.parent().isEmpty()) {
        spread(item.from(), next);
      } else {
        parts.computeIfAbsent(item.parent(), parent -> new ArrayList<>()).add(item);
      }
    }
    row.items().stream()
        .filter(
            item -> item.parent().isEmpty() && !Double.isNaN(slot(item.from()) + slot(item.to())))
        .forEach(
            item -> times.put(item.id(), new Interval(slot(item.from()), slot(item.to()), "")));
    parts.forEach(
        (parent, own) ->
            Optional.ofNullable(times.get(parent)).ifPresent(whole -> divide(whole, own)));
    return row.items().stream().allMatch(item -> times.containsKey(item.id()));
  }

  private void spread(String from, Map<String, String> next) {
    if (Double.isNaN(slot(from))) {
      return;
    }
    Set<String> untimed = new LinkedHashSet<>();
    String at = next.get(from);
    while (at != null && Double.isNaN(slot(at)) && untimed.add(at)) {
      at = next.get(at);
    }
    double step = at == null ? Double.NaN : (slot(at) - slot(from)) / (untimed.size() + 1);
    int count = 0;
    for (String between : untimed) {
      slots.put(between, slot(from) + step * ++count);
    }
  }

  private void divide(Interval whole, List<Item> parts) {
    Map<String, Item> after = new HashMap<>();
    parts.forEach(part -> after.put(part.previous(), part));
    Set<Item> ordered = new LinkedHashSet<>();
    for (Item part = after.get(""); part != null && ordered.add(part); ) {
      part = after.get(part.id());
    }
    int index = 0;
    for (Item part : ordered.size() == parts.size() ? ordered : parts) {
      double start = whole.startSeconds() + whole.seconds() * index / parts.size();
      index++;
      times.put(
          part.id(),
          new Interval(
              start,
              index == parts.size()
                  ? whole.endSeconds()
                  : whole.startSeconds() + whole.seconds() * index / parts.size(),
              ""));
    }
  }

  private Interval interval(Item item) {
    Interval time = times.get(item.id());
    if (time == null || time.seconds() < 0) {
      throw fault(
          item.line(),
          "the annotation "
              + Quoted.of(item.id())
              + (time == null ? " refers to no time" : " ends before it starts"));
    }
    return new Interval(
        time.startSeconds() + originSeconds,
        time.endSeconds() + originSeconds,
        values.getOrDefault(item.id(), ""));
  }

  private double slot(String id) {
    return slots.getOrDefault(id, Double.NaN);
  }

  private double seconds(String millis, double absent, int line) {
    return millis.isEmpty()
        ? absent
        : Decimals.parse(millis.strip())
                .orElseThrow(
                    () -> fault(line, Quoted.of(millis) + " is not a time in milliseconds"))
            / 1000;
  }

  private InputException fault(int line, String problem) {
    return InputException.in(
        source.file(), "line " + line + ": " + problem + ". Save it again from ELAN.");
  }
}
