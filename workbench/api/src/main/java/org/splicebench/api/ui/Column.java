package org.splicebench.api.ui;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A column of a {@link RowTable}.
 *
 * @param width its preferred width, in unscaled pixels
 * @param decimals for a column of numbers; −1 for one of text
 * @param fullShade the number that gets the strongest background; 0 for none
 */
public record Column<R>(
    String title,
    String tip,
    int width,
    int decimals,
    double fullShade,
    Function<R, Object> value) {
  public static <R> Column<R> text(String title, String tip, int width, Function<R, String> value) {
    return new Column<>(title, tip, width, -1, 0, value::apply);
  }

  /** NaN is shown as a dash. */
  public static <R> Column<R> number(
      String title, String tip, int decimals, ToDoubleFunction<R> value) {
    return new Column<>(title, tip, 40, decimals, 0, value::applyAsDouble);
  }

  public static <R> Column<R> cost(String title, String tip, ToDoubleFunction<R> value) {
    return new Column<>(title, tip, 40, 2, 4, value::applyAsDouble);
  }

  public static <R> Column<R> percent(String title, String tip, ToDoubleFunction<R> value) {
    return new Column<>(title, tip, 40, 0, 100, value::applyAsDouble);
  }
}
