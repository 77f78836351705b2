package org.splicebench.corpus;

import java.util.List;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Stress;

/**
 * A phone in its context, in a recording or in a target. Phones are numbered by a {@link PhoneSet}.
 *
 * @param stress of its syllable
 * @param word the text of its word, or empty
 * @param syllable the number of its syllable within the phrase, from 0; a phrase runs between
 *     pauses
 * @param syllables how many the phrase has
 * @param lastPhrase whether its phrase ends a sentence or recording
 */
public record Phone(
    int id,
    String symbol,
    int previous,
    int next,
    Stress stress,
    String word,
    boolean startsWord,
    boolean endsWord,
    int syllable,
    int syllables,
    boolean lastPhrase) {
  public boolean isPause() {
    return id == PhoneSet.PAUSE;
  }

  public boolean inFirstSyllable() {
    return syllable == 0;
  }

  public boolean inLastSyllable() {
    return syllable == syllables - 1;
  }

  /** The symbol, or "_" for a pause. */
  public String shown() {
    return isPause() ? "_" : symbol;
  }

  /** Describes each phone of an utterance whose symbols are all in the set. */
  public static List<Phone> of(List<Word> words, PhoneSet set) {
    return Utterance.describe(words, set);
  }
}
