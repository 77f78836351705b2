package org.splicebench.prompt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.Word;
import org.splicebench.phonetics.EnglishLexicon;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.Phoneme;
import org.splicebench.phonetics.Pinyin;
import org.splicebench.phonetics.Token;

/**
 * Pronounces words: by the user's dictionary, then as the corpus says them, then by the English
 * lexicon or as pinyin.
 */
final class Vocabulary {
  private final boolean english;
  private final Notation notation;
  private final Map<String, List<String>> dictionary;
  private final Map<String, Map<List<Phoneme>, Integer>> said = new HashMap<>();

  Vocabulary(Corpus corpus, Map<String, List<String>> dictionary) {
    this.english = corpus.english();
    this.notation = corpus.phoneSet().notation();
    this.dictionary = dictionary;
    List<Phoneme> word = new ArrayList<>();
    for (Unit unit : corpus.units()) {
      Phone phone = unit.phone();
      if (unit.content().half() == Half.FIRST && !phone.word().isEmpty()) {
        word.add(new Phoneme(phone.symbol(), phone.stress()));
        if (phone.endsWord()) {
          said.computeIfAbsent(key(phone.word()), key -> new LinkedHashMap<>())
              .merge(List.copyOf(word), 1, Integer::sum);
          word.clear();
        }
      }
    }
  }

  /** Whether there is any source of pronunciations. */
  boolean hasWords() {
    return english || notation == Notation.PINYIN || !said.isEmpty() || !dictionary.isEmpty();
  }

  /** The word in the corpus's phones, if it is known or can be guessed. */
  Optional<Word> pronounce(String text, PhoneMapping mapping) {
    List<String> labels = dictionary.get(text);
    if (labels != null) {
      Word word =
          new Word(
              text,
              labels.stream()
                  .filter(label -> !mapping.meansPause(label))
                  .map(
                      label ->
                          mapping
                              .read(label)
                              .orElseThrow(
                                  () ->
                                      new InputException(
                                          "In the dictionary, under \""
                                              + text
                                              + "\": "
                                              + mapping.unknown(label).explanation())))
                  .toList());
      return word.phonemes().isEmpty()
          ? Optional.empty()
          : Optional.of(english ? word.withEnglishStress(notation) : word);
    }
    // In a corpus, "a" may be the letter as often as the article.
    Map<List<Phoneme>, Integer> versions = english && text.equals("a") ? null : said.get(text);
    if (versions != null) {
      return Optional.of(
          new Word(
              text, Collections.max(versions.entrySet(), Map.Entry.comparingByValue()).getKey()));
    }
    List<Phoneme> guessed =
        english
            ? EnglishLexicon.pronounce(text)
            : notation == Notation.PINYIN
                ? Pinyin.pronounce(text).stream().map(notation::parse).toList()
                : List.of();
    return guessed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Word(
                text.replace(".", ""),
                guessed.stream()
                    .flatMap(
                        phoneme ->
                            mapping.map(phoneme, english ? Notation.ARPABET : notation).stream())
                    .toList()));
  }

  private static String key(String word) {
    return Token.split(word).stream()
        .filter(token -> !token.pause())
        .map(Token::text)
        .collect(Collectors.joining("-"));
  }
}
