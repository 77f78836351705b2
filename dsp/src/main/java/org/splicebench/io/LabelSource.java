package org.splicebench.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.splicebench.InputException;

/**
 * A label file that is being read.
 *
 * @param rate of its recording, asked for only if times are counted in samples
 */
record LabelSource(
    Path file, String text, IntSupplier rate, Consumer<String> warnings, List<Line> lines) {
  LabelSource(Path file, String text, IntSupplier rate, Consumer<String> warnings) {
    this(file, text, rate, warnings, linesOf(text));
  }

  /** A line that is not blank, and its number from 1. */
  record Line(int number, String text) {}

  private static List<Line> linesOf(String text) {
    List<String> all = text.replace('\u00a0', ' ').lines().toList();
    return IntStream.range(0, all.size())
        .filter(i -> !all.get(i).isBlank())
        .mapToObj(i -> new Line(i + 1, all.get(i)))
        .toList();
  }

  boolean beginsWith(String mark) {
    return text.substring(0, Math.min(400, text.length())).contains(mark);
  }

  /** The name for its one tier. */
  String tierName() {
    return LabelFiles.WORD_EXTENSIONS.contains(FileNames.extension(file)) ? "words" : "phones";
  }

  InputException fault(Line line, String problem) {
    return InputException.in(file, "line " + line.number() + ": " + problem);
  }

  void warn(String problem) {
    warnings.accept(file + ": " + problem);
  }
}
