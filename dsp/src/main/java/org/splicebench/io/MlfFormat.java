package org.splicebench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splicebench.io.LabelSource.Line;

/** HTK's master label file: for each utterance a quoted name, its labels and a full stop. */
final class MlfFormat implements LabelFormat {
  private static final String MARK = "#!MLF!#";
  private static final Pattern NAME = Pattern.compile("\"(.+)\"");

  @Override
  public boolean recognises(LabelSource source) {
    return source.beginsWith(MARK);
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    List<Line> lines =
        source.lines().stream().filter(line -> !line.text().strip().equals(MARK)).toList();
    List<Labels> all = new ArrayList<>();
    for (int at = 0; at < lines.size(); ) {
      Line head = lines.get(at);
      Matcher name = NAME.matcher(head.text().strip());
      if (!name.matches()) {
        throw source.fault(
            head,
            "expected an utterance's name in quotes, such as \"*/a.lab\", alone on the line.");
      }
      int end = at + 1;
      while (end < lines.size()
          && !lines.get(end).text().strip().equals(".")
          && !lines.get(end).text().matches("\\s*\".+\\.(lab|rec)\"\\s*")) {
        end++;
      }
      all.add(
          HtkLabels.parse(
              source,
              name.group(1)
                  .replace('\\', '/')
                  .replaceFirst("^\\*/", "")
                  .replaceFirst("\\.[^./]*$", ""),
              lines.subList(at + 1, end)));
      boolean closed = end < lines.size() && lines.get(end).text().strip().equals(".");
      if (!closed) {
        source.warn(
            "line "
                + head.number()
                + ": this utterance is not ended by a full stop, and may be cut short.");
      }
      at = closed ? end + 1 : end;
    }
    return all;
  }
}
