package org.splicebench.phonetics;

/** A phone symbol and, if known, its stress. The empty symbol is a pause. */
public record Phoneme(String symbol, Stress stress) {
  public static final Phoneme PAUSE = new Phoneme("", Stress.UNKNOWN);

  public boolean isPause() {
    return symbol.isEmpty();
  }
}
