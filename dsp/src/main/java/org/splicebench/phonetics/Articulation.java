package org.splicebench.phonetics;

/**
 * How a phone is made.
 *
 * @param ipa its IPA spelling; empty if the class was inferred from sound
 * @param start the shape of the mouth at its start
 * @param end the shape at its end, which differs in diphthongs and affricates
 */
public record Articulation(
    String ipa, PhoneClass phoneClass, boolean voiced, Shape start, Shape end) {
  public static final Articulation PAUSE = inferred(PhoneClass.PAUSE, false);

  /**
   * A shape of the mouth, each value from 0 to 1.
   *
   * @param place of the narrowest point, from the lips to the glottis
   * @param openness from closed to an open vowel
   */
  public record Shape(double place, double openness, boolean rounded, boolean rhotic) {
    double distance(Shape other) {
      return Math.min(
          1,
          1.6 * Math.abs(place - other.place)
              + 0.7 * Math.abs(openness - other.openness)
              + (rounded == other.rounded ? 0 : 0.15)
              + (rhotic == other.rhotic ? 0 : 0.3));
    }
  }

  /** A phone of which only the class and the voicing are known. */
  public static Articulation inferred(PhoneClass phoneClass, boolean voiced) {
    Shape neutral = new Shape(0.5, 0, false, false);
    return new Articulation("", phoneClass, voiced, neutral, neutral);
  }

  /** From 0 for phones made alike to 1. */
  public double distance(Articulation other) {
    if ((phoneClass == PhoneClass.PAUSE) != (other.phoneClass == PhoneClass.PAUSE)) {
      return 1;
    }
    double shape = (start.distance(other.start) + end.distance(other.end)) / 2;
    return 0.45 * phoneClass.distance(other.phoneClass)
        + 0.4 * shape
        + (voiced == other.voiced ? 0 : 0.12)
        + (ipa.equals(other.ipa) ? 0 : 0.03);
  }
}
