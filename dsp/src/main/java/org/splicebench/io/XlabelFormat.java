package org.splicebench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splicebench.InputException;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** ESPS xlabel, as Festival writes it: a header, "#", then "end-time colour label" on each line. */
final class XlabelFormat implements LabelFormat {
  private static final Pattern HEADER_END = Pattern.compile("(?m)^\\h*#\\h*$");
  private static final Pattern SEPARATOR = Pattern.compile("(?m)^\\h*separator\\h+(\\S)");
  private static final Pattern SPACE = Pattern.compile("\\h+");

  @Override
  public boolean recognises(String text) {
    return HEADER_END.matcher(text).find();
  }

  @Override
  public Annotation parse(Path file, String text) {
    List<String> lines = text.lines().toList();
    Matcher declared = SEPARATOR.matcher(text);
    String separator = declared.find() ? declared.group(1) : ";";
    int first = 0;
    while (first < lines.size() && !HEADER_END.matcher(lines.get(first)).matches()) {
      first++;
    }
    List<Interval> items = new ArrayList<>();
    double start = 0;
    for (int i = first + 1; i < lines.size(); i++) {
      String[] fields = SPACE.matcher(lines.get(i)).replaceAll(" ").strip().split(" ", 3);
      if (fields[0].isEmpty()) {
        continue;
      }
      OptionalDouble end = Decimals.parse(fields[0]);
      if (end.isEmpty() || fields.length < 2 || Decimals.parse(fields[1]).isEmpty()) {
        throw InputException.in(
            file,
            "line "
                + (i + 1)
                + ": expected an end time, a colour number and a label, such as \"0.25 125 a\".");
      }
      if (end.getAsDouble() < start) {
        throw InputException.in(
            file,
            "line "
                + (i + 1)
                + ": the time "
                + fields[0]
                + " is before the one above. Put the lines in order.");
      }
      String label =
          fields.length < 3 ? "" : fields[2].split(Pattern.quote(separator), -1)[0].strip();
      items.add(new Interval(start, end.getAsDouble(), label));
      start = end.getAsDouble();
    }
    boolean words = LabelFiles.WORD_EXTENSIONS.contains(FileNames.extension(file));
    return new Annotation(List.of(Tier.ofIntervals(words ? "words" : "phones", items)));
  }
}
