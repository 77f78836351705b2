package org.splicebench.stats;

import java.util.Arrays;

/** Arithmetic on vectors of equal length. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      double difference = a[i] - b[i];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  public static double[] minus(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }

  /** Adds {@code factor} times {@code b} to {@code sum}. */
  public static void accumulate(double[] sum, double factor, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * b[i];
    }
  }
}
