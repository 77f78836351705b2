package org.splicebench.phonetics;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mandarin as initials and finals. A final bears its tone, from 1 to 5, and is spelt as after a
 * consonant, with v for ü, and ii and iii for the vowels of "si" and "shi".
 */
public final class Pinyin {
  private static final Map<String, String> INITIALS =
      Notation.table(
          "b p p pʰ m m f f d t t tʰ n n l l g k k kʰ h x j tɕ q tɕʰ x ɕ zh ʈʂ ch ʈʂʰ sh ʂ r ɻ z ts c tsʰ s s");
  private static final Map<String, String> FINALS =
      Notation.table(
          "a a o o e ɤ ai ai ei ei ao au ou ou an an en ən ang ɑŋ eng əŋ ong ʊŋ er ɚ i i ia ia io io ie iɛ iao iau iu iou ian iɛn in in iang iɑŋ ing iŋ iong iʊŋ"
              + " u u ua ua uo uo uai uai ui uei uan uan un uən uang uɑŋ ueng uəŋ v y ve yɛ van yɛn vn yn ii ɨ iii ɝ");
  private static final List<String> TONES = List.of("˥", "˧˥", "˨˩˦", "˥˩", "");
  private static final String TONE_MARKS = "\u0304\u0301\u030c\u0300";
  private static final Map<String, List<String>> SYLLABLES = syllables();
  private static final int LONGEST = 6;

  private Pinyin() {}

  static Optional<Articulation> describe(String symbol) {
    String initial = INITIALS.get(symbol);
    if (initial != null) {
      return Ipa.describe(initial);
    }
    return segments(symbol)
        .map(
            ipa ->
                new Articulation(
                    ipa + TONES.get(tone(symbol) - 1),
                    PhoneClass.VOWEL,
                    true,
                    Ipa.describe(ipa.substring(0, 1)).orElseThrow().start(),
                    Ipa.describe(ipa.substring(ipa.length() - 1)).orElseThrow().end()));
  }

  /** A final's sounds, an IPA letter each; empty for anything else. */
  public static Optional<String> segments(String symbol) {
    return tone(symbol) == 0
        ? Optional.empty()
        : Optional.ofNullable(FINALS.get(symbol.substring(0, symbol.length() - 1)));
  }

  /** From 1 to 5 for a final, else 0. */
  public static int tone(String symbol) {
    return symbol.isEmpty() ? 0 : "12345".indexOf(symbol.charAt(symbol.length() - 1)) + 1;
  }

  /**
   * The phones of a word such as "ni3hao3" or "nǐhǎo"; empty if it is not pinyin. A syllable with
   * no tone has the neutral one.
   */
  public static List<String> pronounce(String word) {
    StringBuilder letters = new StringBuilder();
    Map<Integer, Integer> tones = new HashMap<>();
    Set<Integer> ends = new HashSet<>();
    for (char c :
        Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
            .replace("u\u0308", "v")
            .toCharArray()) {
      if (TONE_MARKS.indexOf(c) >= 0) {
        tones.put(letters.length() - 1, TONE_MARKS.indexOf(c) + 1);
      } else if (c >= '0' && c <= '5') {
        tones.put(letters.length() - 1, c == '0' ? 5 : c - '0');
        ends.add(letters.length());
      } else if (c == '\'') {
        ends.add(letters.length());
      } else {
        letters.append(c);
      }
    }
    List<String> phones = new ArrayList<>();
    for (int from = 0, end; from < letters.length(); from = end) {
      end = syllableEnd(letters.toString(), from, ends);
      if (end < 0) {
        return List.of();
      }
      List<String> own = Objects.requireNonNull(SYLLABLES.get(letters.substring(from, end)));
      phones.addAll(own.subList(0, own.size() - 1));
      phones.add(
          own.get(own.size() - 1)
              + IntStream.range(from, end)
                  .filter(tones::containsKey)
                  .map(i -> tones.getOrDefault(i, 5))
                  .findFirst()
                  .orElse(5));
    }
    return phones;
  }

  /** The longest syllable that leaves the next one its consonant. */
  private static int syllableEnd(String letters, int from, Set<Integer> ends) {
    int most =
        IntStream.rangeClosed(from + 1, from + LONGEST)
            .filter(i -> ends.contains(i) || i == letters.length())
            .findFirst()
            .orElse(from + LONGEST);
    for (int end = most; end > from; end--) {
      if (SYLLABLES.containsKey(letters.substring(from, end))
          && (end == letters.length()
              || ends.contains(end)
              || "aeiouv".indexOf(letters.charAt(end)) < 0)) {
        return end;
      }
    }
    return -1;
  }

  private static Map<String, List<String>> syllables() {
    Map<String, List<String>> all = new HashMap<>();
    for (String last : FINALS.keySet()) {
      if (!last.startsWith("ii")) {
        all.put(
            last.replace("iu", "iou")
                .replace("ui", "uei")
                .replace("un", "uen")
                .replaceFirst("^i(?=$|n)", "yi")
                .replaceFirst("^u$", "wu")
                .replaceFirst("^i", "y")
                .replaceFirst("^u", "w")
                .replaceFirst("^v", "yu"),
            List.of(last));
        INITIALS.keySet().forEach(initial -> all.put(initial + last, List.of(initial, last)));
      }
    }
    Stream.of("j", "q", "x")
        .forEach(
            initial ->
                Stream.of("", "e", "an", "n")
                    .forEach(rest -> all.put(initial + "u" + rest, List.of(initial, "v" + rest))));
    Stream.of("l", "n").forEach(initial -> all.put(initial + "ue", List.of(initial, "ve")));
    Stream.of("z", "c", "s").forEach(initial -> all.put(initial + "i", List.of(initial, "ii")));
    Stream.of("zh", "ch", "sh", "r")
        .forEach(initial -> all.put(initial + "i", List.of(initial, "iii")));
    return Map.copyOf(all);
  }
}
