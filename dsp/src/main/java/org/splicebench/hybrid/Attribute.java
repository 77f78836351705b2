package org.splicebench.hybrid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;

/**
 * The articulatory attributes of the paper's Table 1. Its "Mix" is nowhere defined, and the other
 * entries make its 35.
 */
public enum Attribute {
  VOWEL(Attribute::vowel),
  FRONT_VOWEL(s -> vowel(s) && s.place() < 0.55),
  BACK_VOWEL(s -> vowel(s) && s.place() > 0.7),
  HIGH(s -> vowel(s) && s.openness() < 0.3),
  MEDIUM(s -> vowel(s) && s.openness() >= 0.3 && s.openness() < 0.8),
  LOW(s -> vowel(s) && s.openness() >= 0.8),
  ROUND(s -> s.shape().rounded()),
  DIPHTHONG(Sound::glides),
  A_VOWEL(s -> s.among("aɑæɐɒ")),
  E_VOWEL(s -> s.among("eɛɤəʌɜ")),
  I_VOWEL(s -> s.among("iɪɨyʏ")),
  O_VOWEL(s -> s.among("oɔ")),
  U_VOWEL(s -> s.among("uʊɯ")),
  R_VOWEL(s -> vowel(s) && s.shape().rhotic()),
  CONSONANT(Attribute::consonant),
  FRONT_CONSONANT(s -> consonant(s) && s.place() < 0.35),
  BACK_CONSONANT(s -> consonant(s) && s.place() > 0.6),
  DENTAL(s -> consonant(s) && s.place() > 0.1 && s.place() < 0.35),
  RETROFLEX(s -> s.among("ʈɖʂʐɻɳɭɹɚɝ")),
  VELAR(s -> consonant(s) && s.place() > 0.6 && s.place() < 0.85),
  PLOSIVE(s -> s.manner() == PhoneClass.PLOSIVE),
  FRICATIVE(s -> s.manner() == PhoneClass.FRICATIVE),
  APPROXIMANT(s -> s.manner() == PhoneClass.APPROXIMANT),
  LATERAL(s -> s.among("lɫɭʎɬɮ")),
  AFFRICATE(s -> s.manner() == PhoneClass.AFFRICATE),
  LIQUID(s -> s.among("lɫɭʎrɾɹɻ")),
  LABIAL(s -> consonant(s) && s.place() < 0.1),
  CORONAL(s -> consonant(s) && s.place() > 0.1 && s.place() < 0.5),
  AX(s -> s.among("əɚʌ")),
  W(s -> s.among("w") || (s.medial() && s.among("u"))),
  Y(s -> s.among("j") || (s.medial() && s.among("iy"))),
  CONTINUANT(
      s -> vowel(s) || s.manner() == PhoneClass.FRICATIVE || s.manner() == PhoneClass.APPROXIMANT),
  NASAL(s -> s.manner() == PhoneClass.NASAL),
  VOICED(Sound::voiced),
  PAUSE(s -> s.manner() == PhoneClass.PAUSE);

  /** One part of a phone: all of a plain one, or a letter of a diphthong or a Mandarin final. */
  private record Sound(
      String letter,
      PhoneClass manner,
      boolean voiced,
      Articulation.Shape shape,
      boolean glides,
      boolean medial) {
    double place() {
      return letter.isEmpty() ? Double.NaN : shape.place();
    }

    double openness() {
      return letter.isEmpty() ? Double.NaN : shape.openness();
    }

    boolean among(String letters) {
      return !letter.isEmpty() && letters.contains(letter);
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  private final Predicate<Sound> test;

  Attribute(Predicate<Sound> test) {
    this.test = test;
  }

  /** As users read it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * The attributes of each equal part of a phone. Where the phone set is unknown, only class and
   * voicing give any.
   */
  static List<Set<Attribute>> of(PhoneSet set, int phone) {
    return parts(set.articulation(phone)).stream()
        .map(
            part ->
                Stream.of(values())
                    .filter(attribute -> attribute.test.test(part))
                    .collect(Collectors.toUnmodifiableSet()))
        .toList();
  }

  /** All of them for Mandarin, and otherwise those that some phone of the set has. */
  static List<Attribute> in(PhoneSet set) {
    Set<Attribute> used =
        IntStream.range(0, set.size())
            .boxed()
            .flatMap(phone -> of(set, phone).stream())
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    return Stream.of(values())
        .filter(attribute -> set.notation() == Notation.PINYIN || used.contains(attribute))
        .toList();
  }

  private static List<Sound> parts(Articulation made) {
    List<Articulation> letters =
        made.ipa()
            .chars()
            .mapToObj(letter -> Notation.IPA.describe(Character.toString(letter)))
            .flatMap(Optional::stream)
            .toList();
    if (made.phoneClass() != PhoneClass.VOWEL || letters.isEmpty()) {
      return List.of(
          new Sound(
              letters.isEmpty() ? "" : letters.get(letters.size() - 1).ipa(),
              made.phoneClass(),
              made.voiced(),
              made.start(),
              false,
              false));
    }
    boolean glides =
        letters.stream().filter(letter -> letter.phoneClass() == PhoneClass.VOWEL).count() > 1;
    return IntStream.range(0, letters.size())
        .mapToObj(
            i ->
                new Sound(
                    letters.get(i).ipa(),
                    letters.get(i).phoneClass(),
                    true,
                    letters.get(i).start(),
                    glides,
                    glides && i == 0))
        .toList();
  }

  private static boolean vowel(Sound sound) {
    return sound.manner() == PhoneClass.VOWEL;
  }

  private static boolean consonant(Sound sound) {
    return !vowel(sound) && sound.manner() != PhoneClass.PAUSE;
  }
}
