package org.splicebench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** Writes TextGrids in Praat's long form, as UTF-8. */
public final class TextGridWriter {
  private TextGridWriter() {}

  /** Writes tiers from 0 to {@code seconds}. Gaps become empty intervals, which Praat requires. */
  public static void write(Path file, Annotation annotation, double seconds) {
    StringBuilder out =
        new StringBuilder("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n");
    span(out, "", 0, seconds);
    out.append("tiers? <exists>\nsize = ").append(annotation.tiers().size()).append("\nitem []:\n");
    int number = 0;
    for (Tier tier : annotation.tiers()) {
      out.append("    item [").append(++number).append("]:\n");
      tier(out, tier, seconds);
    }
    AtomicFile.write(file, out.toString());
  }

  private static void tier(StringBuilder out, Tier tier, double seconds) {
    String indent = " ".repeat(8);
    String inner = " ".repeat(12);
    field(out, indent, "class", quoted(tier.points() ? "TextTier" : "IntervalTier"));
    field(out, indent, "name", quoted(tier.name()));
    span(out, indent, 0, seconds);
    String kind = tier.points() ? "points" : "intervals";
    List<Interval> items = tier.points() ? tier.items() : withoutGaps(tier.items(), seconds);
    field(out, indent, kind + ": size", Integer.toString(items.size()));
    int number = 0;
    for (Interval item : items) {
      out.append(indent).append(kind).append(" [").append(++number).append("]:\n");
      if (tier.points()) {
        field(out, inner, "number", time(item.startSeconds()));
      } else {
        span(out, inner, item.startSeconds(), item.endSeconds());
      }
      field(out, inner, tier.points() ? "mark" : "text", quoted(item.label()));
    }
  }

  private static List<Interval> withoutGaps(List<Interval> items, double seconds) {
    List<Interval> all = new ArrayList<>();
    double at = 0;
    for (Interval item : items) {
      if (item.startSeconds() > at + 1e-9) {
        all.add(new Interval(at, item.startSeconds(), ""));
        at = item.startSeconds();
      }
      if (item.endSeconds() > at + 1e-9) {
        all.add(new Interval(at, item.endSeconds(), item.label()));
        at = item.endSeconds();
      }
    }
    if (seconds > at + 1e-9) {
      all.add(new Interval(at, seconds, ""));
    }
    return all;
  }

  private static void span(StringBuilder out, String indent, double start, double end) {
    field(out, indent, "xmin", time(start));
    field(out, indent, "xmax", time(end));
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
