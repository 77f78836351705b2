package org.splicebench.phonetics;

import java.util.Locale;

/** The manner of a phone. */
public enum PhoneClass {
  PAUSE(0),
  PLOSIVE(1),
  AFFRICATE(1.5),
  FRICATIVE(2),
  NASAL(3),
  APPROXIMANT(4),
  VOWEL(5);

  private final double sonority;

  PhoneClass(double sonority) {
    this.sonority = sonority;
  }

  public boolean sonorant() {
    return sonority >= NASAL.sonority;
  }

  /** The name in lower case, as users see and type it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** From 0 for the same class to 1 for the ends of the sonority scale. */
  double distance(PhoneClass other) {
    return this == other ? 0 : 0.4 + 0.6 * Math.abs(sonority - other.sonority) / VOWEL.sonority;
  }
}
