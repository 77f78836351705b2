package org.splicebench.joins;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitRef;
import org.splicebench.io.CsvTable;

/** Verdicts as CSV. A table of joins has the same columns, so it can be filled in and read back. */
public final class VerdictFile {
  static final List<String> COLUMNS =
      List.of("left_recording", "left_time", "right_recording", "right_time", "verdict");

  private VerdictFile() {}

  /**
   * Rows with an empty verdict are passed over. A join may have several rows, one for each
   * listener.
   */
  public static List<Verdict> read(Path file) {
    List<Verdict> verdicts =
        CsvTable.read(file, COLUMNS.toArray(String[]::new)).stream()
            .filter(row -> !row.text("verdict").isEmpty())
            .map(
                row ->
                    new Verdict(
                        new JoinRef(cut(row, "left"), cut(row, "right")),
                        audible(row, "verdict"),
                        row.text("listener")))
            .toList();
    if (verdicts.isEmpty()) {
      throw InputException.in(
          file, "it holds no verdicts. Write \"audible\" or \"clean\" in the column \"verdict\".");
    }
    return verdicts;
  }

  public static void write(Path file, List<Verdict> verdicts) {
    CsvTable.write(
        file,
        Stream.concat(COLUMNS.stream(), Stream.of("listener")).toList(),
        verdicts.stream()
            .map(
                verdict ->
                    Stream.concat(
                            cells(verdict.join(), Optional.of(verdict.audible())).stream(),
                            Stream.of(verdict.listener()))
                        .toList()));
  }

  /** Reads a cell that says whether a join is audible. */
  public static boolean audible(CsvTable.Row row, String column) {
    return switch (row.text(column).toLowerCase(Locale.ROOT)) {
      case "audible", "1", "1.0", "1,0", "true", "yes" -> true;
      case "clean", "0", "0.0", "0,0", "false", "no" -> false;
      default -> throw row.fault(column, "1 (audible) or 0 (clean)");
    };
  }

  static List<Object> cells(JoinRef join, Optional<Boolean> audible) {
    return List.of(
        join.left().recording(),
        join.left().seconds(),
        join.right().recording(),
        join.right().seconds(),
        audible.map(heard -> heard ? "audible" : "clean").orElse(""));
  }

  private static UnitRef cut(CsvTable.Row row, String side) {
    return new UnitRef(row.text(side + "_recording"), row.number(side + "_time"));
  }
}
