package org.splicebench.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splicebench.io.LabelSource.Line;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/**
 * Lines of "start end name", as HTK, HTS and TIMIT write them, or of names alone. A name may be
 * followed by a score, and by the name of the phone or word that begins with it.
 */
final class HtkLabels implements LabelFormat {
  static final List<String> OWN_EXTENSIONS =
      List.of("lab", "rec", "phn", "wrd", "phones", "words", "word");

  private static final double HTK_UNITS_PER_SECOND = 1e7;

  /** As seconds this is over a day, and in HTK's units 10 ms. */
  private static final double LATEST_SECONDS = 1e5;

  /** As samples this is five seconds at 16 kHz, and in HTK's units 8 ms. */
  private static final double LONGEST_SAMPLES = 80_000;

  private static final Pattern TIMES =
      Pattern.compile("\\s*+[-+]?\\.?\\d[\\d.,eE+-]*+\\s++[-+]?\\.?\\d[\\d.,eE+-]*+(\\s.*)?");
  private static final Pattern SCORE = Pattern.compile("-\\d[\\d.eE+-]*|\\d+\\.\\d[\\deE+-]*");
  private static final Pattern HVITE_STATE = Pattern.compile("(.*_)?s\\d+|.*\\[\\d+]");

  private record Row(double start, double end, List<String> names) {}

  @Override
  public boolean recognises(LabelSource source) {
    String extension = FileNames.extension(source.file());
    return source.text().chars().noneMatch(c -> c < ' ' && !Character.isWhitespace(c))
        && (OWN_EXTENSIONS.contains(extension)
            || extension.equals("txt")
            || hasTimes(source.lines()));
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    List<Line> lines = source.lines();
    if (FileNames.extension(source.file()).equals("txt") && !timedText(lines)) {
      return List.of(
          new Labels(
              source.file(),
              "",
              Annotation.NONE,
              lines.stream().map(line -> line.text().strip()).toList()));
    }
    return List.of(parse(source, "", lines));
  }

  static Labels parse(LabelSource source, String name, List<Line> all) {
    List<Line> lines = all.stream().takeWhile(line -> !line.text().strip().equals("///")).toList();
    if (lines.size() < all.size()) {
      source.warn(
          "line "
              + all.get(lines.size()).number()
              + ": only the first of the alternatives is read.");
    }
    if (!hasTimes(lines)) {
      return new Labels(
          source.file(),
          name,
          Annotation.NONE,
          HtkNames.phones(
              lines.stream().map(line -> HtkNames.unescaped(line.text().strip())).toList()));
    }
    List<Row> rows = new ArrayList<>(lines.stream().map(line -> row(source, line)).toList());
    rows.sort(Comparator.comparingDouble(Row::start));
    double unit = unitsPerSecond(source, rows);
    boolean states =
        rows.get(0).names().size() > 1
            && rows.stream().allMatch(row -> HVITE_STATE.matcher(row.names().get(0)).matches());
    int level = states ? 1 : 0;
    List<Tier> tiers =
        new ArrayList<>(
            List.of(Tier.ofIntervals(source.tierName(), phones(level(rows, level, unit)))));
    List<Interval> words = level(rows, level + 1, unit);
    if (!words.isEmpty()) {
      tiers.add(Tier.ofIntervals("words", words));
    }
    return new Labels(source.file(), name, new Annotation(tiers), List.of());
  }

  private static boolean hasTimes(List<Line> lines) {
    return lines.stream().anyMatch(line -> TIMES.matcher(line.text()).matches());
  }

  /** Prose may begin with two numbers, so text has times only if most of its several lines do. */
  private static boolean timedText(List<Line> lines) {
    return lines.size() > 1
        && 2 * lines.stream().filter(line -> TIMES.matcher(line.text()).matches()).count()
            > lines.size();
  }

  private static Row row(LabelSource source, Line line) {
    List<String> fields = List.of(line.text().strip().split("\\s+"));
    OptionalDouble start = Decimals.parse(fields.get(0).replace(',', '.'));
    OptionalDouble end =
        fields.size() < 2
            ? OptionalDouble.empty()
            : Decimals.parse(fields.get(1).replace(',', '.'));
    if (start.isEmpty() || end.isEmpty()) {
      throw source.fault(
          line,
          "expected a start, an end and a label, such as \"0 1250000 sil\", but found "
              + Quoted.of(line.text().strip())
              + ".");
    }
    if (end.getAsDouble() < start.getAsDouble() || start.getAsDouble() < 0) {
      throw source.fault(
          line, "the label ends before it starts, or starts before 0. Correct its times.");
    }
    List<String> names =
        IntStream.range(2, fields.size())
            .filter(i -> i == 2 || !SCORE.matcher(fields.get(i)).matches())
            .mapToObj(i -> HtkNames.unescaped(fields.get(i)))
            .toList();
    return new Row(start.getAsDouble(), end.getAsDouble(), names.isEmpty() ? List.of("") : names);
  }

  private static double unitsPerSecond(LabelSource source, List<Row> rows) {
    double[] lengths = rows.stream().mapToDouble(row -> row.end() - row.start()).sorted().toArray();
    boolean samples =
        List.of("phn", "wrd").contains(FileNames.extension(source.file()))
            && rows.stream().allMatch(row -> row.start() % 1 == 0 && row.end() % 1 == 0)
            && lengths[lengths.length / 2] < LONGEST_SAMPLES;
    if (samples) {
      return source.rate().getAsInt();
    }
    if (rows.stream().anyMatch(row -> row.end() >= LATEST_SECONDS)) {
      return HTK_UNITS_PER_SECOND;
    }
    if (lengths[lengths.length / 2] > 100) {
      source.warn("its times are read as seconds. If they count samples, name it .phn.");
    }
    return 1;
  }

  /** A name lasts until the next of its level, or until a pause that has none. */
  private static List<Interval> level(List<Row> rows, int level, double unit) {
    List<Interval> items = new ArrayList<>();
    boolean open = false;
    for (Row row : rows) {
      if (row.names().size() > level) {
        items.add(new Interval(row.start() / unit, row.end() / unit, row.names().get(level)));
        open = true;
      } else if (open && !row.names().get(row.names().size() - 1).matches("sil|sp|pau")) {
        extendLast(items, row.end() / unit);
      } else {
        open = false;
      }
    }
    return items;
  }

  /** Joins a phone's states, and drops its context. */
  private static List<Interval> phones(List<Interval> given) {
    List<Interval> items = new ArrayList<>();
    String before = "";
    for (Interval item : given) {
      String name = HtkNames.withoutState(item.label());
      if (HtkNames.state(before) >= 0
          && HtkNames.state(item.label()) > HtkNames.state(before)
          && name.equals(HtkNames.withoutState(before))) {
        extendLast(items, item.endSeconds());
      } else {
        items.add(item.withLabel(name));
      }
      before = item.label();
    }
    List<String> names = HtkNames.phones(items.stream().map(Interval::label).toList());
    return IntStream.range(0, items.size())
        .mapToObj(i -> items.get(i).withLabel(names.get(i)))
        .toList();
  }

  private static void extendLast(List<Interval> items, double endSeconds) {
    Interval last = items.get(items.size() - 1);
    items.set(
        items.size() - 1,
        new Interval(last.startSeconds(), Math.max(endSeconds, last.endSeconds()), last.label()));
  }
}
