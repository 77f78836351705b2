package org.splicebench.swap;

import java.util.List;
import java.util.stream.Stream;

/**
 * The weights of the three sub-costs, each of which is first divided by its spread among the
 * donors.
 */
public record SwapWeights(double f0, double power, double mfcc) {
  public static final SwapWeights EVEN = new SwapWeights(1, 1, 1);

  /** The paper does not give its three values. */
  private static final List<Double> VALUES = List.of(0.2, 1.0, 5.0);

  /** The 27 combinations that the search tries, the even one first. */
  public static List<SwapWeights> grid() {
    return Stream.concat(
            Stream.of(EVEN),
            VALUES.stream()
                .flatMap(
                    f0 ->
                        VALUES.stream()
                            .flatMap(
                                power ->
                                    VALUES.stream().map(mfcc -> new SwapWeights(f0, power, mfcc)))))
        .distinct()
        .toList();
  }
}
