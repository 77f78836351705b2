package org.splicebench.io;

import java.nio.file.Path;
import java.util.List;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.label.Tiling;

/** Writes TextGrids in Praat's long form, as UTF-8. */
public final class TextGridWriter {
  private TextGridWriter() {}

  /** Writes the tiers of a sound of this length, after {@link Tiling}. */
  public static void write(Path file, Annotation given, double seconds) {
    Annotation annotation =
        Tiling.of(
            given.tiers().isEmpty()
                ? new Annotation(List.of(Tier.ofIntervals("phones", List.of())))
                : given,
            seconds);
    List<Interval> all =
        annotation.tiers().stream().flatMap(tier -> tier.items().stream()).toList();
    Interval whole =
        new Interval(
            all.stream().mapToDouble(Interval::startSeconds).reduce(0, Math::min),
            all.stream().mapToDouble(Interval::endSeconds).reduce(seconds, Math::max),
            "");
    StringBuilder out =
        new StringBuilder("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n");
    span(out, "", whole);
    out.append("tiers? <exists>\nsize = ").append(annotation.tiers().size()).append("\nitem []:\n");
    int number = 0;
    for (Tier tier : annotation.tiers()) {
      out.append("    item [").append(++number).append("]:\n");
      tier(out, tier, whole);
    }
    AtomicFile.write(file, out.toString());
  }

  private static void tier(StringBuilder out, Tier tier, Interval whole) {
    String indent = " ".repeat(8);
    String inner = " ".repeat(12);
    field(out, indent, "class", quoted(tier.points() ? "TextTier" : "IntervalTier"));
    field(out, indent, "name", quoted(tier.name()));
    span(out, indent, whole);
    String kind = tier.points() ? "points" : "intervals";
    List<Interval> items = tier.items();
    field(out, indent, kind + ": size", Integer.toString(items.size()));
    int number = 0;
    for (Interval item : items) {
      out.append(indent).append(kind).append(" [").append(++number).append("]:\n");
      if (tier.points()) {
        field(out, inner, "number", time(item.startSeconds()));
      } else {
        span(out, inner, item);
      }
      field(out, inner, tier.points() ? "mark" : "text", quoted(item.label()));
    }
  }

  private static void span(StringBuilder out, String indent, Interval span) {
    field(out, indent, "xmin", time(span.startSeconds()));
    field(out, indent, "xmax", time(span.endSeconds()));
  }

  private static void field(StringBuilder out, String indent, String name, String value) {
    out.append(indent).append(name).append(" = ").append(value).append('\n');
  }

  private static String time(double seconds) {
    return Decimals.format(seconds, 10);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
