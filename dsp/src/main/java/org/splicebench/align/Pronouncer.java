package org.splicebench.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.phonetics.EnglishLexicon;
import org.splicebench.phonetics.EnglishText;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.Pinyin;
import org.splicebench.phonetics.Token;

/**
 * Turns transcripts into scripts, and keeps a list of the words that it had to guess or could not.
 */
final class Pronouncer {
  private static final Pattern ASIDE = Pattern.compile("\\[[^\\[\\]]*+]|<[^<>]*+>|\\{[^{}]*+}");
  private static final Pattern STRESS_MARK = Pattern.compile("\\+(?=\\p{IsCyrillic})");
  private static final Pattern EDGES = Pattern.compile("^\\p{P}+|(?<!\\p{P})\\p{P}++$");
  private static final Pattern LETTER = Pattern.compile("\\p{L}\\p{M}*");

  /** Common in English, and hardly words of any other language. */
  private static final Set<String> ENGLISH_MARKS =
      Set.of(
          "the", "and", "you", "your", "that", "this", "with", "it", "they", "she", "have", "what",
          "please");

  private final Map<String, List<List<String>>> dictionary;
  private final ImportSettings reading;

  /** {@link Spelling#AUTO} if there is only the dictionary to go by. */
  private final Spelling spelling;

  private boolean usedLetters;
  private final Map<String, OddWord> odd = new LinkedHashMap<>();

  /** {@code all} are the transcripts to come, by which the spelling is guessed. */
  Pronouncer(
      Spelling wanted,
      Map<String, List<List<String>>> dictionary,
      ImportSettings reading,
      List<Said> all) {
    this.dictionary = dictionary;
    this.reading = reading;
    spelling = wanted == Spelling.AUTO ? guess(all) : wanted;
  }

  /** Whether the letters of any word have been taken for its phones. */
  boolean usedLetters() {
    return usedLetters;
  }

  /** Those with no phones first, then the longest, which the rules are likeliest to misread. */
  List<OddWord> oddWords() {
    return odd.values().stream()
        .sorted(
            Comparator.comparing((OddWord word) -> !word.guess().isEmpty())
                .thenComparingInt(word -> -word.word().length()))
        .toList();
  }

  Script script(Said said, String recording) {
    if (isPhones(said) || spelling == Spelling.PHONES) {
      Stream<String> labels =
          said.list()
              ? said.lines().stream()
              : Stream.of(said.text().replaceAll("^/|/$", "").strip().split("\\s+"));
      return new Script(
          labels.map(label -> Script.Entry.phone(label, reading.isPause(label))).toList());
    }
    return new Script(
        words(said.text(), spelling == Spelling.ENGLISH).stream()
            .map(
                word ->
                    new Script.Entry(
                        word.replaceFirst("(?<=^.)\\.$", ""), versions(word, recording), false))
            .toList());
  }

  private boolean isPhones(Said said) {
    return said.text().matches("/.+/")
        || (said.list()
            && !said.lines().stream()
                .allMatch(
                    line ->
                        dictionary.containsKey(line.toLowerCase(Locale.ROOT))
                            && !reading.isPause(line)));
  }

  private Spelling guess(List<Said> all) {
    if (!dictionary.isEmpty()) {
      Set<String> phones =
          dictionary.values().stream()
              .flatMap(List::stream)
              .flatMap(List::stream)
              .collect(Collectors.toSet());
      return Notation.of(phones) == Notation.ARPABET ? Spelling.ENGLISH : Spelling.AUTO;
    }
    List<String> written =
        all.stream()
            .filter(said -> !isPhones(said))
            .flatMap(said -> words(said.text(), false).stream())
            .limit(2000)
            .toList();
    if (written.stream()
            .filter(word -> !word.matches("[a-z']+") && !Pinyin.pronounce(word).isEmpty())
            .count()
        > 0.7 * written.size()) {
      return Spelling.PINYIN;
    }
    List<String> words =
        all.stream()
            .filter(said -> !isPhones(said))
            .flatMap(said -> words(said.text(), true).stream())
            .limit(2000)
            .toList();
    boolean plain = words.stream().allMatch(word -> word.matches("[a-z'.]+"));
    // A few words in plain letters may be English names, and are too few to train on anyway.
    boolean few = plain && words.size() < 20;
    // Single words have no articles to go by.
    boolean wordList = plain && words.size() < 3 * Math.min(all.size(), 1000);
    return few
            || words.stream().filter(ENGLISH_MARKS::contains).count() >= 0.03 * words.size()
            || words.stream().filter(EnglishLexicon::lists).count()
                >= (wordList ? 0.5 : 0.8) * words.size()
        ? Spelling.ENGLISH
        : Spelling.LETTERS;
  }

  /** What the dictionary has as it is written is neither split at its hyphens nor spelt out. */
  private List<String> words(String text, boolean english) {
    String plain =
        STRESS_MARK.matcher(ASIDE.matcher(text).replaceAll(" ")).replaceAll("").replace('’', '\'');
    List<String> words = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    Runnable flush =
        () -> {
          Token.split(english ? EnglishText.spellOut(rest.toString()) : rest.toString()).stream()
              .filter(token -> !token.pause())
              .map(Token::text)
              .forEach(words::add);
          rest.setLength(0);
        };
    for (String written :
        (plain.equals(plain.toUpperCase(Locale.ROOT)) ? plain.toLowerCase(Locale.ROOT) : plain)
            .split("[\\s\\h]+", -1)) {
      String lower = written.toLowerCase(Locale.ROOT);
      String key =
          dictionary.containsKey(lower) && LETTER.matcher(lower).find()
              ? lower
              : EDGES.matcher(lower).replaceAll("");
      if (dictionary.containsKey(key)) {
        flush.run();
        words.add(key);
      } else {
        rest.append(written).append(' ');
      }
    }
    flush.run();
    return words;
  }

  private List<List<String>> versions(String word, String recording) {
    List<List<String>> listed = dictionary.get(word);
    if (listed != null) {
      return listed;
    }
    usedLetters |= spelling == Spelling.LETTERS;
    List<String> phones =
        switch (spelling) {
          case ENGLISH -> EnglishVersions.of(word).get(0);
          case LETTERS ->
              word.chars().anyMatch(Character::isDigit)
                  ? List.of()
                  : LETTER.matcher(word).results().map(MatchResult::group).toList();
          case PINYIN -> Pinyin.pronounce(word);
          case AUTO, PHONES -> List.of();
        };
    if (phones.isEmpty() || (spelling == Spelling.ENGLISH && !EnglishLexicon.lists(word))) {
      odd.merge(
          word,
          new OddWord(word, String.join(" ", phones), 1, recording),
          (first, next) -> new OddWord(word, first.guess(), first.count() + 1, first.recording()));
    }
    return phones.isEmpty()
        ? List.of(List.of(Script.UNKNOWN))
        : spelling == Spelling.ENGLISH ? EnglishVersions.of(word) : List.of(phones);
  }
}
