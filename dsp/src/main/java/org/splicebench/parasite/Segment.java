package org.splicebench.parasite;

import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.PhoneClass;

/**
 * A phone or a pause of a recording.
 *
 * @param endsVowelless whether it ends a word that has no vowel, as a non-syllabic preposition does
 */
public record Segment(
    double startSeconds,
    double endSeconds,
    String symbol,
    Articulation made,
    boolean endsVowelless) {
  static Segment pause(double startSeconds, double endSeconds) {
    return new Segment(startSeconds, endSeconds, "", Articulation.PAUSE, false);
  }

  boolean isPause() {
    return made.phoneClass() == PhoneClass.PAUSE;
  }

  boolean isVowel() {
    return made.phoneClass() == PhoneClass.VOWEL;
  }

  Segment between(double fromSeconds, double toSeconds) {
    return new Segment(fromSeconds, toSeconds, symbol, made, endsVowelless);
  }

  /** By its IPA spelling if that is known, so that a model serves any notation. */
  String ownModel() {
    return isPause() ? classModel() : "/" + (made.ipa().isEmpty() ? symbol : made.ipa()) + "/";
  }

  /** What stands in for a phone with too few examples. */
  String classModel() {
    return (made.voiced() ? "voiced " : "") + made.phoneClass().label();
  }
}
