package org.splicebench.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes a trained model as text: a line for each record, a key and then its fields, between tabs.
 */
public final class ModelWriter {
  private static final MathContext DIGITS = new MathContext(5);
  private final StringBuilder text = new StringBuilder();

  /** The first line names the kind of model and its format. */
  public ModelWriter(String kind, int format) {
    line(kind, format);
  }

  /** A field is text, a number, or an array of numbers, which fills several. */
  public ModelWriter line(String key, Object... fields) {
    text.append(key);
    for (Object field : fields) {
      if (field instanceof double[] numbers) {
        Arrays.stream(numbers).forEach(this::number);
      } else if (field instanceof float[] numbers) {
        IntStream.range(0, numbers.length).forEach(i -> number(numbers[i]));
      } else if (field instanceof Double number) {
        number(number);
      } else {
        text.append('\t').append(field.toString().replaceAll("[\t\r\n]", " "));
      }
    }
    text.append('\n');
    return this;
  }

  /** The text, with a last line by which a file that is cut short is known. */
  public String text() {
    return text + "end\n";
  }

  private void number(double value) {
    text.append('\t')
        .append(BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString());
  }
}
