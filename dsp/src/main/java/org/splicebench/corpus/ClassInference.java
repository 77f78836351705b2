package org.splicebench.corpus;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.PhoneClass;

/**
 * Infers phones' classes from their sound. Vowels are the loud, voiced phones that seldom stand
 * next to one another; the rest are sorted by voicing, loudness and spectral tilt against the
 * vowels.
 */
final class ClassInference {
  private static final double VOICED_SHARE = 0.65;
  private static final double MOST_VOWEL_NEIGHBOURS = 0.35;
  private static final double RELEASE_DB = 2;
  private static final double HISS_TILT = -7;
  private static final double VOICE_BAR_TILT = -2;

  private final Set<PhoneProfile> vowels = new HashSet<>();
  private final Timbre vowelSound;

  /** Takes every phone but the pause. */
  ClassInference(List<PhoneProfile> phones) {
    List<PhoneProfile> candidates =
        phones.stream()
            .filter(phone -> phone.sound().voicing() > VOICED_SHARE && phone.prominenceDb() > -1)
            .sorted(Comparator.comparingDouble(phone -> -phone.prominenceDb()))
            .toList();
    for (int pass = 0; pass < 3; pass++) {
      for (PhoneProfile phone : candidates) {
        if (phone.shareNextTo(vowels) < MOST_VOWEL_NEIGHBOURS) {
          vowels.add(phone);
        } else {
          vowels.remove(phone);
        }
      }
    }
    vowelSound =
        Timbre.mean(phones.stream().filter(vowels::contains).map(PhoneProfile::sound).toList());
  }

  Articulation infer(PhoneProfile phone) {
    boolean voiced = phone.sound().voicing() > VOICED_SHARE;
    return Articulation.inferred(
        vowels.contains(phone) ? PhoneClass.VOWEL : consonant(phone, voiced), voiced);
  }

  /** These measures cannot tell nasals from other sonorants, so all count as approximants. */
  private PhoneClass consonant(PhoneProfile phone, boolean voiced) {
    double tilt = phone.sound().tilt() - vowelSound.tilt();
    if (voiced && phone.prominenceDb() > -1) {
      return PhoneClass.APPROXIMANT;
    }
    if (phone.riseDb() > RELEASE_DB) {
      return tilt < HISS_TILT ? PhoneClass.AFFRICATE : PhoneClass.PLOSIVE;
    }
    return voiced && tilt > VOICE_BAR_TILT ? PhoneClass.PLOSIVE : PhoneClass.FRICATIVE;
  }
}
