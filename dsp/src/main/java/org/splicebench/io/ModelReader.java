package org.splicebench.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;

/** Reads what {@link ModelWriter} wrote, line by line. */
public final class ModelReader {
  private static final double LARGEST = 1e9;

  private final Path file;
  private final List<String> lines;
  private int number;
  private List<String> fields = List.of();

  /** Refuses a model of another kind, or of a later format than {@code format}. */
  public ModelReader(Path file, String text, String kind, int format) {
    this.file = file;
    lines = text.lines().toList();
    if (!next(kind)) {
      throw InputException.in(
          file,
          "it does not begin with \""
              + kind
              + "\". Choose a model of that kind, as Splicebench saves it.");
    }
    if (number(0) > format) {
      throw InputException.in(
          file, "it is in format " + text(0) + ", from a newer Splicebench. Update the program.");
    }
  }

  /** Moves to the next line if that has this key. */
  public boolean next(String key) {
    while (number < lines.size() && lines.get(number).isBlank()) {
      number++;
    }
    List<String> all =
        number < lines.size() ? List.of(lines.get(number).split("\t", -1)) : List.of("");
    if (!all.get(0).strip().equals(key)) {
      return false;
    }
    number++;
    fields = all.subList(1, all.size());
    return true;
  }

  /** Moves to the next line, which must have this key. */
  public ModelReader expect(String key) {
    if (!next(key)) {
      number++;
      throw fault("expected \"" + key + "\"");
    }
    return this;
  }

  public String text(int field) {
    if (field >= fields.size()) {
      throw fault("a field is missing");
    }
    return fields.get(field).strip();
  }

  public double number(int field) {
    return Decimals.parse(text(field)).stream()
        .filter(value -> Math.abs(value) < LARGEST)
        .findFirst()
        .orElseThrow(() -> fault("expected a number"));
  }

  public double[] numbers(int first, int count) {
    return IntStream.range(first, first + count).mapToDouble(this::number).toArray();
  }

  public <E extends Enum<E>> E choice(int field, E[] values) {
    return Stream.of(values)
        .filter(value -> value.name().equals(text(field)))
        .findFirst()
        .orElseThrow(() -> fault("expected one of " + List.of(values)));
  }

  public InputException fault(String problem) {
    return InputException.in(
        file,
        "line " + number + ": " + problem + ". The model is damaged: train and save it again.");
  }
}
