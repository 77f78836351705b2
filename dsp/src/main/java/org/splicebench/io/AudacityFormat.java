package org.splicebench.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.splicebench.io.LabelSource.Line;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** Audacity's labels: start, end and text between tabs, in seconds. They may overlap. */
final class AudacityFormat implements LabelFormat {
  private static final Pattern START =
      Pattern.compile(" *+-?\\d{1,5}([.,]\\d*+)? *+\t *+-?\\d{1,5}([.,]\\d*+)? *+(\t.*)?");

  @Override
  public boolean recognises(LabelSource source) {
    List<Line> lines = labelLines(source);
    return !lines.isEmpty()
        && !HtkLabels.OWN_EXTENSIONS.contains(FileNames.extension(source.file()))
        && START.matcher(lines.get(0).text()).matches()
        && lines.stream().noneMatch(line -> line.text().matches("\\s*+\\d++\\s++\\d{6,}+(\\s.*)?"));
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    List<Interval> items = new ArrayList<>();
    for (Line line : labelLines(source)) {
      String[] fields = line.text().split("\t", 3);
      OptionalDouble start = time(fields[0]);
      OptionalDouble end = fields.length < 2 ? OptionalDouble.empty() : time(fields[1]);
      if (start.isEmpty() || end.isEmpty()) {
        throw source.fault(line, "expected a start, an end and a label, with tabs between them.");
      }
      if (end.getAsDouble() < start.getAsDouble()) {
        throw source.fault(line, "the label ends before it starts. Correct its times.");
      }
      items.add(
          new Interval(
              start.getAsDouble(), end.getAsDouble(), fields.length < 3 ? "" : fields[2].strip()));
    }
    items.sort(Comparator.comparingDouble(Interval::startSeconds));
    return List.of(
        Labels.timed(
            source.file(),
            List.of(
                new Tier("labels", items.stream().allMatch(item -> item.seconds() == 0), items))));
  }

  /** A line that begins with a backslash gives the frequencies of the label above it. */
  private static List<Line> labelLines(LabelSource source) {
    return source.lines().stream().filter(line -> !line.text().startsWith("\\")).toList();
  }

  private static OptionalDouble time(String text) {
    return Decimals.parse(text.strip().replace(',', '.'));
  }
}
