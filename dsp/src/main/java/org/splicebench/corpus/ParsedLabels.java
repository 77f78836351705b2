package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.splicebench.io.Labels;
import org.splicebench.io.Packed;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/**
 * A recording's labels by way of the cache: parsing them would be the greater part of reopening a
 * corpus.
 */
final class ParsedLabels {
  private ParsedLabels() {}

  /** What {@link RecordingFiles#readTimed} gives. */
  static Optional<Labels> of(RecordingFiles files, AnalysisCache cache, Consumer<String> warnings) {
    if (files.labels().isEmpty() || files.listed().stream().anyMatch(Labels::timed)) {
      return files.readTimed(warnings);
    }
    // Times that are counted in samples depend on the sound too.
    long stamp = AnalysisCache.stamp(files.audio());
    for (Path file : files.labels()) {
      stamp = 1_000_003 * (31 * stamp + file.toString().hashCode()) + AnalysisCache.stamp(file);
    }
    Packed.Reader in = cache.get(files.audio(), stamp, "labels", out -> write(files, out));
    texts(in).forEach(warnings);
    int[] head = in.ints();
    if (head.length == 0) {
      return Optional.empty();
    }
    List<Tier> tiers = new ArrayList<>();
    while (tiers.size() < head[1]) {
      tiers.add(tier(in));
    }
    return Optional.of(
        new Labels(files.labels().get(head[0]), "", new Annotation(tiers), List.of()));
  }

  private static void write(RecordingFiles files, Packed.Writer out) {
    List<String> warnings = new ArrayList<>();
    Optional<Labels> labels = files.readTimed(warnings::add);
    write(warnings, out);
    if (labels.isEmpty()) {
      out.ints();
      return;
    }
    List<Tier> tiers = labels.get().annotation().tiers();
    out.ints(files.labels().indexOf(labels.get().file()), tiers.size());
    tiers.forEach(tier -> write(tier, out));
  }

  private static void write(Tier tier, Packed.Writer out) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    tier.items().forEach(item -> numbers.putIfAbsent(item.label(), numbers.size()));
    out.text(tier.name());
    out.ints(tier.points() ? 1 : 0);
    write(List.copyOf(numbers.keySet()), out);
    out.ints(
        tier.items().stream()
            .mapToInt(item -> Objects.requireNonNull(numbers.get(item.label())))
            .toArray());
    out.doubles(tier.items().stream().mapToDouble(Interval::startSeconds).toArray());
    out.doubles(tier.items().stream().mapToDouble(Interval::endSeconds).toArray());
  }

  private static Tier tier(Packed.Reader in) {
    String name = in.text();
    boolean points = in.ints()[0] == 1;
    List<String> labels = texts(in);
    int[] numbers = in.ints();
    double[] starts = in.doubles();
    double[] ends = in.doubles();
    List<Interval> items = new ArrayList<>(numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      items.add(new Interval(starts[i], ends[i], labels.get(numbers[i])));
    }
    return new Tier(name, points, items);
  }

  private static void write(List<String> texts, Packed.Writer out) {
    out.ints(texts.stream().mapToInt(String::length).toArray());
    out.text(String.join("", texts));
  }

  private static List<String> texts(Packed.Reader in) {
    int[] lengths = in.ints();
    String all = in.text();
    List<String> texts = new ArrayList<>(lengths.length);
    int at = 0;
    for (int length : lengths) {
      texts.add(all.substring(at, at + length));
      at += length;
    }
    return texts;
  }
}
