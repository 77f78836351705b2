package org.splicebench.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.splicebench.InputException;

/**
 * Tables with a header, as spreadsheets save them: with commas, semicolons or tabs between cells.
 */
public final class CsvTable {
  private static final Pattern FORMULA = Pattern.compile("(?s)[=+\\-@\t\r].*");
  private static final int MOST_LINES_BEFORE_HEADER = 20;

  private CsvTable() {}

  /** One row, whose cells are found by their columns' names. */
  public record Row(Path file, long line, Map<String, String> cells) {
    /** Empty if the cell is, or the column is absent. */
    public String text(String column) {
      return cells.getOrDefault(column, "");
    }

    /** A decimal comma is understood, except where it could be a thousands separator. */
    public double number(String column) {
      String text = text(column).replace('−', '-');
      boolean ambiguous =
          text.matches("-?[1-9]\\d{0,2},\\d{3}") && cells.containsKey(COMMA_SEPARATED);
      return (ambiguous ? OptionalDouble.empty() : Decimals.parse(text.replace(',', '.')))
          .orElseThrow(() -> fault(column, "a number such as 0.25"));
    }

    public InputException fault(String column, String expected) {
      return InputException.in(
          file,
          "line "
              + line
              + ": \""
              + column
              + "\" should be "
              + expected
              + ", not \""
              + text(column)
              + "\".");
    }
  }

  /**
   * A key that no column can have, set in the rows of a table whose cells are separated by commas.
   */
  private static final String COMMA_SEPARATED = " ";

  /**
   * The rows under the first line that names all the required columns. Names are read in lower
   * case.
   */
  public static List<Row> read(Path file, String... required) {
    List<String> lines = TextFile.read(file).lines().toList();
    for (int skipped = 0; skipped < Math.min(lines.size(), MOST_LINES_BEFORE_HEADER); skipped++) {
      for (String separator : List.of(",", ";", "\t")) {
        if (Stream.of(lines.get(skipped).split(separator))
            .map(cell -> key(cell.replace("\"", "")))
            .toList()
            .containsAll(List.of(required))) {
          return rows(
              file,
              String.join("\n", lines.subList(skipped, lines.size())),
              separator,
              skipped,
              List.of(required));
        }
      }
    }
    throw InputException.in(
        file, "it needs a header line with the columns " + String.join(", ", required) + ".");
  }

  /**
   * Writes UTF-8 with commas. Text that a spreadsheet would run as a formula gets a leading
   * apostrophe.
   */
  public static void write(Path file, List<String> header, Stream<List<Object>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      out.printRecord(header);
      for (Iterator<List<Object>> rest = rows.iterator(); rest.hasNext(); ) {
        out.printRecord(rest.next().stream().map(CsvTable::cell).toList());
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
    AtomicFile.write(file, text.toString());
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Decimals.format(number, 7) : "";
    }
    return value instanceof String text && FORMULA.matcher(text).matches()
        ? "'" + text
        : value.toString();
  }

  private static List<Row> rows(
      Path file, String text, String separator, int skipped, List<String> required) {
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!separator.equals("\t"))
                .get())) {
      List<CSVRecord> records = parser.getRecords();
      List<String> names = records.get(0).stream().map(CsvTable::key).toList();
      if (required.stream().anyMatch(name -> Collections.frequency(names, name) != 1)) {
        throw InputException.in(
            file, "each of the columns " + String.join(", ", required) + " must appear once.");
      }
      List<Row> rows = new ArrayList<>();
      for (CSVRecord record : records.subList(1, records.size())) {
        long line = skipped + record.getRecordNumber();
        if (record.stream().skip(names.size()).anyMatch(cell -> !cell.isBlank())) {
          throw InputException.in(
              file,
              "line "
                  + line
                  + " has more cells than the header. Write numbers with a point, as in 0.25.");
        }
        Map<String, String> cells =
            new HashMap<>(separator.equals(",") ? Map.of(COMMA_SEPARATED, "") : Map.of());
        for (int i = 0; i < Math.min(names.size(), record.size()); i++) {
          cells.put(names.get(i), value(record.get(i)));
        }
        if (cells.values().stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(new Row(file, line, cells));
        }
      }
      return rows;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(file + ": its quotes do not pair up. Save it again as CSV.", e);
    }
  }

  private static String value(String cell) {
    String text = cell.replace('\u00a0', ' ').strip();
    return text.startsWith("'") && FORMULA.matcher(text.substring(1)).matches()
        ? text.substring(1)
        : text;
  }

  private static String key(String name) {
    return value(name).toLowerCase(Locale.ROOT).replace(' ', '_');
  }
}
