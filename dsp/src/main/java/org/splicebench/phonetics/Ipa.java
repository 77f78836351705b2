package org.splicebench.phonetics;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.splicebench.phonetics.Articulation.Shape;

/** The International Phonetic Alphabet: what its letters, and pairs of them, stand for. */
final class Ipa {
  /**
   * Bilabial, labiodental, dental, alveolar, postalveolar, retroflex, palatal, velar, uvular,
   * pharyngeal, glottal.
   */
  private static final double[] PLACES = {0, 0.08, 0.2, 0.3, 0.4, 0.45, 0.52, 0.72, 0.8, 0.9, 1};

  private static final String ROUNDED = "yʉuʏʊøɵoœɞɔɶɒwʍɥ";
  private static final String RHOTIC = "ɚɝɹɻrɾɽ";
  private static final Pattern DIACRITICS = Pattern.compile("[\\p{M}\\p{Lm}\\p{Sk}:']");
  private static final Map<Character, Articulation> LETTERS = letters();

  private Ipa() {}

  /**
   * The phone that the symbol spells: one letter, a diphthong or an affricate, with any diacritics.
   */
  static Optional<Articulation> describe(String symbol) {
    String ipa =
        symbol
            .replace('g', 'ɡ')
            .replace("ʧ", "tʃ")
            .replace("ʤ", "dʒ")
            .replace("ʦ", "ts")
            .replace("ʣ", "dz")
            .replace("\u0361", "");
    String bare =
        DIACRITICS
            .matcher(Normalizer.normalize(ipa, Normalizer.Form.NFD).replace("c\u0327", "ç"))
            .replaceAll("");
    if (bare.isEmpty()
        || bare.length() > 3
        || !bare.chars().allMatch(c -> LETTERS.containsKey((char) c))) {
      return Optional.empty();
    }
    Articulation first = Objects.requireNonNull(LETTERS.get(bare.charAt(0)));
    Articulation last = Objects.requireNonNull(LETTERS.get(bare.charAt(bare.length() - 1)));
    boolean diphthong =
        first.phoneClass() == PhoneClass.VOWEL
            && bare.chars().distinct().count() == bare.length()
            && bare.chars().allMatch(c -> "jwɹ".indexOf(c) >= 0 || isVowel((char) c));
    boolean affricate =
        bare.length() == 2
            && first.phoneClass() == PhoneClass.PLOSIVE
            && last.phoneClass() == PhoneClass.FRICATIVE
            && first.voiced() == last.voiced()
            && Math.abs(first.start().place() - last.start().place()) < 0.25;
    if (affricate) {
      return Optional.of(
          new Articulation(ipa, PhoneClass.AFFRICATE, first.voiced(), last.start(), last.end()));
    }
    return bare.length() == 1 || diphthong
        ? Optional.of(
            new Articulation(ipa, first.phoneClass(), first.voiced(), first.start(), last.end()))
        : Optional.empty();
  }

  private static boolean isVowel(char letter) {
    return Objects.requireNonNull(LETTERS.get(letter)).phoneClass() == PhoneClass.VOWEL;
  }

  private static Map<Character, Articulation> letters() {
    Map<Character, Articulation> all = new HashMap<>();
    consonants(all, PhoneClass.PLOSIVE, false, "p . . t . ʈ c k q ʡ ʔ");
    consonants(all, PhoneClass.PLOSIVE, false, "ʘ . ǀ ǃǁ . . ǂ");
    consonants(all, PhoneClass.PLOSIVE, true, "bɓ . . dɗ . ɖ ɟʄ ɡɠ ɢʛ");
    consonants(all, PhoneClass.NASAL, true, "m ɱ . n . ɳ ɲ ŋ ɴ");
    consonants(all, PhoneClass.FRICATIVE, false, "ɸʍ f θ sɬ ʃɕ ʂ ç xɧ χ ħʜ h");
    consonants(all, PhoneClass.FRICATIVE, true, "β v ð zɮ ʒʑ ʐ ʝ ɣ ʁ ʕʢ ɦ");
    consonants(all, PhoneClass.APPROXIMANT, true, "ʙ ʋⱱ . lɫɺrɾ ɹ ɻɭɽ jɥʎ wɰʟ ʀ");
    String[] rows = {"iy ɨʉ ɯu", "ɪʏ ᵻ ʊ", "eø ɘɵ ɤo", ". əɚɝ .", "ɛœ ɜɞʌ ɔ", "æ ɐ .", "ɶ a ɑɒ"};
    for (int row = 0; row < rows.length; row++) {
      List<String> cells = List.of(rows[row].split(" "));
      for (int column = 0; column < cells.size(); column++) {
        add(all, cells.get(column), PhoneClass.VOWEL, true, 0.52 + 0.11 * column, 0.1 + 0.15 * row);
      }
    }
    return Map.copyOf(all);
  }

  private static void consonants(
      Map<Character, Articulation> all, PhoneClass manner, boolean voiced, String row) {
    List<String> cells = List.of(row.split(" "));
    for (int place = 0; place < cells.size(); place++) {
      add(all, cells.get(place), manner, voiced, PLACES[place], 0);
    }
  }

  private static void add(
      Map<Character, Articulation> all,
      String cell,
      PhoneClass manner,
      boolean voiced,
      double place,
      double openness) {
    for (int i = 0; i < cell.length() && !cell.equals("."); i++) {
      char letter = cell.charAt(i);
      Shape shape =
          new Shape(place, openness, ROUNDED.indexOf(letter) >= 0, RHOTIC.indexOf(letter) >= 0);
      all.put(letter, new Articulation(String.valueOf(letter), manner, voiced, shape, shape));
    }
  }
}
