package org.splicebench.api.ui;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A column of a {@link RowTable}.
 *
 * @param width its preferred width, in unscaled pixels
 * @param decimals for a column of numbers; −1 for one of text
 * @param shaded whether larger numbers get a stronger background
 */
public record Column<R>(
    String title, String tip, int width, int decimals, boolean shaded, Function<R, Object> value) {
  public static <R> Column<R> text(String title, String tip, int width, Function<R, String> value) {
    return new Column<>(title, tip, width, -1, false, value::apply);
  }

  /** NaN is shown as a dash. */
  public static <R> Column<R> number(
      String title, String tip, int decimals, ToDoubleFunction<R> value) {
    return new Column<>(title, tip, 40, decimals, false, value::applyAsDouble);
  }

  public static <R> Column<R> cost(String title, String tip, ToDoubleFunction<R> value) {
    return new Column<>(title, tip, 40, 2, true, value::applyAsDouble);
  }
}
