package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Phoneme;
import org.splicebench.phonetics.Stress;

/** Works out each phone's neighbours, syllable, stress and place in its word and phrase. */
final class Utterance {
  private final PhoneSet set;
  private final int[] ids;
  private final List<Phone> phones = new ArrayList<>();

  private Utterance(List<Word> words, PhoneSet set) {
    this.set = set;
    this.ids =
        words.stream().flatMap(word -> word.phonemes().stream()).mapToInt(this::idOf).toArray();
  }

  static List<Phone> describe(List<Word> words, PhoneSet set) {
    Utterance utterance = new Utterance(words, set);
    int first = 0;
    while (first < words.size()) {
      int end = first + 1;
      while (end < words.size() && !words.get(first).isPause() && !words.get(end).isPause()) {
        end++;
      }
      utterance.addPhrase(words.subList(first, end), end >= words.size() - 1);
      first = end;
    }
    return utterance.phones;
  }

  private void addPhrase(List<Word> words, boolean last) {
    int syllables = words.stream().mapToInt(word -> Math.max(1, vowels(word).length)).sum();
    int before = 0;
    for (Word word : words) {
      int[] vowels = vowels(word);
      int length = word.phonemes().size();
      int syllable = 0;
      for (int i = 0; i < length; i++) {
        // The last consonant between two vowels begins the second syllable.
        if (syllable + 1 < vowels.length && i > vowels[syllable] && i >= vowels[syllable + 1] - 1) {
          syllable++;
        }
        Stress stress =
            vowels.length == 0 ? Stress.UNKNOWN : word.phonemes().get(vowels[syllable]).stress();
        int at = phones.size();
        phones.add(
            new Phone(
                ids[at],
                set.symbol(ids[at]),
                idAt(at - 1),
                idAt(at + 1),
                stress,
                word.text(),
                i == 0,
                i == length - 1,
                before + syllable,
                syllables,
                last));
      }
      before += Math.max(1, vowels.length);
    }
  }

  private int[] vowels(Word word) {
    return IntStream.range(0, word.phonemes().size())
        .filter(i -> set.phoneClass(idOf(word.phonemes().get(i))) == PhoneClass.VOWEL)
        .toArray();
  }

  private int idOf(Phoneme phoneme) {
    return set.find(phoneme.symbol()).orElseThrow();
  }

  private int idAt(int index) {
    return index < 0 || index >= ids.length ? PhoneSet.PAUSE : ids[index];
  }
}
