package org.splicebench.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as they are written in files: a point, no exponent, no needless zeros. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private Decimals() {}

  /** The value rounded to at most {@code places} decimals. */
  public static String format(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The finite number that the text spells, if it spells one. */
  public static OptionalDouble parse(String text) {
    if (text.length() > 64 || !(isPlain(text) || NUMBER.matcher(text).matches())) {
      return OptionalDouble.empty();
    }
    // Adding zero turns "-0" into 0.
    double value = Double.parseDouble(text) + 0.0;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Digits with at most one point after the first, which most numbers are. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.', 1);
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
