package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.phonetics.EnglishLexicon;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.Phoneme;
import org.splicebench.phonetics.Stress;

/** A word and its phones. The text is empty for a pause, and where the words are not known. */
public record Word(String text, List<Phoneme> phonemes) {
  public static final Word PAUSE = new Word("", List.of(Phoneme.PAUSE));

  public Word {
    phonemes = List.copyOf(phonemes);
  }

  public boolean isPause() {
    return phonemes.get(0).isPause();
  }

  /** The word with the English lexicon's stress on those of its vowels that have none. */
  public Word withEnglishStress(Notation notation) {
    int[] vowels =
        IntStream.range(0, phonemes.size())
            .filter(
                i ->
                    notation
                        .describe(phonemes.get(i).symbol())
                        .filter(phone -> phone.phoneClass() == PhoneClass.VOWEL)
                        .isPresent())
            .toArray();
    List<Stress> stresses =
        EnglishLexicon.pronounce(text).stream()
            .map(Phoneme::stress)
            .filter(stress -> stress != Stress.UNKNOWN)
            .toList();
    List<Phoneme> marked = new ArrayList<>(phonemes);
    for (int v = 0; v < vowels.length && !stresses.isEmpty(); v++) {
      Phoneme vowel = phonemes.get(vowels[v]);
      if (vowel.stress() == Stress.UNKNOWN) {
        // The speaker may have used more or fewer syllables than the lexicon.
        marked.set(
            vowels[v],
            new Phoneme(vowel.symbol(), stresses.get(v * stresses.size() / vowels.length)));
      }
    }
    return new Word(text, marked);
  }
}
