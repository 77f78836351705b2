package org.splicebench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splicebench.io.LabelSource.Line;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** ESPS xlabel, as Festival writes it: a header, "#", then "end-time colour label" on each line. */
final class XlabelFormat implements LabelFormat {
  private static final Pattern SEPARATOR = Pattern.compile("(?m)^\\h*+separator\\h++(\\S)");
  private static final Pattern HEADER = Pattern.compile("(?s)\\s*(separator|nfields|signal)\\s.*");

  @Override
  public boolean recognises(LabelSource source) {
    List<Line> lines = source.lines();
    int end = headerEnd(lines);
    // In a list of phones with no times, "#" is a pause.
    return end < lines.size()
        && (lines.size() == 1
            || HEADER.matcher(lines.get(0).text()).matches()
            || lines.stream()
                .skip(end)
                .anyMatch(line -> line.text().matches("\\s*+[\\d.,]++\\s.*")));
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    List<Line> lines = source.lines();
    Matcher declared = SEPARATOR.matcher(source.text());
    String separator = declared.find() ? declared.group(1) : ";";
    List<Interval> items = new ArrayList<>();
    double start = 0;
    for (Line line : lines.subList(headerEnd(lines) + 1, lines.size())) {
      String[] fields = singleSpaced(line.text()).split(" ", 3);
      OptionalDouble end = Decimals.parse(fields[0]);
      if (end.isEmpty() || fields.length < 2 || Decimals.parse(fields[1]).isEmpty()) {
        throw source.fault(
            line, "expected an end time, a colour number and a label, such as \"0.25 125 a\".");
      }
      if (end.getAsDouble() < start) {
        throw source.fault(
            line, "the time " + fields[0] + " is before the one above. Put the lines in order.");
      }
      String rest = (fields.length < 3 ? "" : fields[2]) + separator;
      String label = rest.substring(0, rest.indexOf(separator)).strip();
      items.add(new Interval(start, end.getAsDouble(), label));
      start = end.getAsDouble();
    }
    return List.of(
        Labels.timed(source.file(), List.of(Tier.ofIntervals(source.tierName(), items))));
  }

  /** No pattern is used: a large corpus has a third of a million of these lines. */
  private static String singleSpaced(String line) {
    StringBuilder text = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c != '\t' && !Character.isSpaceChar(c)) {
        text.append(c);
      } else if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
        text.append(' ');
      }
    }
    return text.toString().strip();
  }

  private static int headerEnd(List<Line> lines) {
    return (int) lines.stream().takeWhile(line -> !line.text().strip().equals("#")).count();
  }
}
