package org.splicebench.phonetics;

import com.sun.speech.freetts.en.us.CMULexicon;
import com.sun.speech.freetts.lexicon.Lexicon;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** American English pronunciations in ARPAbet: the CMU lexicon, and its rules for other words. */
public final class EnglishLexicon {
  private static final Set<String> FUNCTION_WORDS =
      Set.of(
          ("a an and are as at be been but by can could did do does for from had has have he her him his i"
                  + " if in is it its it's me my of on or our shall she should than that the their them they to"
                  + " us was we were will with would you your")
              .split(" "));
  private static final Map<String, String> ENDINGS =
      Map.of("'s", "z", "'ll", "l", "'d", "d", "'ve", "v", "'re", "er", "'m", "m");

  /** Words that the lexicon lacks, or whose first entry there is not their everyday reading. */
  private static final Map<String, List<String>> PREFERRED =
      """
    a ax
    the dh ax
    read r iy1 d
    live l ih1 v
    use y uw1 z
    close k l ow1 z
    cafe k ae f ey1
    we're w ih1 r
    they're dh eh1 r
    you're y uh1 r
    don't d ow1 n t
    won't w ow1 n t
    can't k ae1 n t
    shan't sh ae1 n t
    ain't ey1 n t
    mustn't m ah1 s ax n t
    o'clock ax k l aa1 k
    ma'am m ae1 m
    """
          .lines()
          .map(line -> List.of(line.split(" ")))
          .collect(
              Collectors.toUnmodifiableMap(
                  line -> line.get(0), line -> line.subList(1, line.size())));

  private EnglishLexicon() {}

  /** Loaded on first use, which takes a few tenths of a second. */
  private static final class Loaded {
    static final Lexicon CMU = load();

    private static Lexicon load() {
      try {
        return CMULexicon.getInstance(true);
      } catch (IOException e) {
        throw new UncheckedIOException("The English lexicon is missing from the program", e);
      }
    }
  }

  /** Loads the lexicon now, so that the first word need not wait for it. */
  public static void warmUp() {
    Objects.requireNonNull(Loaded.CMU);
  }

  /**
   * The phones of a word, with the vowels' stress; empty unless it is spelt in Latin letters.
   * Function words are weak. A letter followed by a full stop ("a.") is that letter's name.
   */
  public static List<Phoneme> pronounce(String word) {
    String plain =
        Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss")
            .replace("æ", "ae")
            .replace("œ", "oe")
            .replace('ø', 'o')
            .replace('ł', 'l');
    if (!plain.matches("[a-z']*[a-z][a-z']*|[a-z]\\.")) {
      return List.of();
    }
    boolean weak = FUNCTION_WORDS.contains(plain);
    List<String> phones = phones(plain);
    // The lexicon leaves some words with no stress at all.
    boolean unmarked = phones.stream().noneMatch(phone -> phone.endsWith("1"));
    return phones.stream()
        .map(
            phone ->
                phoneme(phone, !weak && (phone.endsWith("1") || (unmarked && !phone.equals("ax")))))
        .toList();
  }

  /**
   * Whether the lexicon lists the word. It leaves out most of those that its rules read rightly.
   */
  public static boolean lists(String word) {
    if (PREFERRED.containsKey(word) || word.matches("[a-z]\\.")) {
      return true;
    }
    synchronized (Loaded.CMU) {
      return word.matches("[a-z][a-z']*")
          && Loaded.CMU.getPhones(
                  word.replaceFirst("(n't|'[a-z]{0,2})$", "").replace("'", ""), null, false)
              != null;
    }
  }

  private static List<String> phones(String word) {
    if (word.endsWith(".")) {
      return word.equals("a.") ? List.of("ey1") : phones(word.substring(0, 1));
    }
    List<String> preferred = PREFERRED.get(word);
    if (preferred != null) {
      return preferred;
    }
    if (word.length() > 3 && word.endsWith("n't")) {
      List<String> stem = phones(word.substring(0, word.length() - 3));
      return Stream.concat(
              stem.stream(),
              word.endsWith("ren't") ? Stream.of("n", "t") : Stream.of("ax", "n", "t"))
          .toList();
    }
    int apostrophe = word.lastIndexOf('\'');
    String ending = apostrophe > 0 ? ENDINGS.get(word.substring(apostrophe)) : null;
    if (ending != null) {
      return withEnding(phones(word.substring(0, apostrophe)), ending);
    }
    String[] phones;
    synchronized (Loaded.CMU) {
      phones = Loaded.CMU.getPhones(word.replace("'", ""), null);
    }
    return phones == null ? List.of() : List.of(phones);
  }

  private static List<String> withEnding(List<String> stem, String ending) {
    List<String> phones = new ArrayList<>(stem);
    String last = stem.isEmpty() ? "" : stem.get(stem.size() - 1);
    boolean afterVowel = last.matches("[aeiou].*");
    if (ending.equals("z")
        ? last.matches("s|z|sh|zh|ch|jh")
        : !afterVowel && !ending.equals("er")) {
      phones.add("ax");
    }
    phones.add(ending.equals("z") && last.matches("p|t|k|f|th") ? "s" : ending);
    return phones;
  }

  private static Phoneme phoneme(String phone, boolean strong) {
    String symbol = phone.replaceAll("\\d", "").toUpperCase(Locale.ROOT);
    if ("AEIOU".indexOf(symbol.charAt(0)) < 0) {
      return new Phoneme(symbol, Stress.UNKNOWN);
    }
    return new Phoneme(symbol, strong ? Stress.STRONG : Stress.WEAK);
  }
}
