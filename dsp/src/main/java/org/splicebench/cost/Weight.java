package org.splicebench.cost;

/** A sub-cost's weight and its switch. The value is kept while the switch is off. */
public record Weight(double value, boolean on) {
  public static final double MOST = 1000;

  public Weight {
    if (!(value >= 0 && value <= MOST)) {
      throw new IllegalArgumentException("A weight must lie between 0 and 1000, not " + value);
    }
  }

  /** On, unless the value is 0, in which case switching it on gives 1. */
  public static Weight of(double value) {
    return value == 0 ? new Weight(1, false) : new Weight(value, true);
  }

  public double effective() {
    return on ? value : 0;
  }
}
