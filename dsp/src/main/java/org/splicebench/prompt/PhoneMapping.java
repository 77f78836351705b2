package org.splicebench.prompt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Phoneme;
import org.splicebench.phonetics.Stress;

/** Finds the corpus's phone for each symbol of one target, and notes each substitution. */
final class PhoneMapping {
  private static final int LONGEST_SYMBOL = 4;

  private final PhoneSet set;
  private final Set<String> notices = new LinkedHashSet<>();

  PhoneMapping(PhoneSet set) {
    this.set = set;
  }

  boolean meansPause(String label) {
    return set.meansPause(label);
  }

  List<String> notices() {
    return List.copyOf(notices);
  }

  /** The corpus's nearest phone to one that is written in the given notation. */
  Optional<Phoneme> map(Phoneme phoneme, Notation notation) {
    OptionalInt same =
        notation == set.notation() || phoneme.isPause()
            ? set.find(phoneme.symbol())
            : OptionalInt.empty();
    if (same.isPresent()) {
      return Optional.of(new Phoneme(set.symbol(same.getAsInt()), phoneme.stress()));
    }
    if (set.notation() == Notation.UNKNOWN) {
      return Optional.empty();
    }
    return notation.describe(phoneme.symbol()).map(wanted -> nearest(phoneme, wanted));
  }

  /** Reads a label in the corpus's notation or, failing that, in another. */
  Optional<Phoneme> read(String label) {
    return Stream.of(set.notation(), Notation.ARPABET, Notation.IPA, Notation.SAMPA)
        .flatMap(notation -> map(notation.parse(label), notation).stream())
        .findFirst();
  }

  /** Reads a typed symbol, or IPA written without spaces. */
  List<Phoneme> readTyped(String typed) {
    Optional<Phoneme> single = read(typed);
    if (single.isPresent()) {
      return List.of(single.get());
    }
    if (set.notation() != Notation.IPA && typed.chars().allMatch(c -> c < 128)) {
      throw unknown(typed);
    }
    List<Phoneme> phonemes = new ArrayList<>();
    boolean stressed = false;
    int at = 0;
    while (at < typed.length()) {
      if ("ˈˌ.".indexOf(typed.charAt(at)) >= 0) {
        stressed = typed.charAt(at++) != '.';
        continue;
      }
      String symbol = longestIpa(typed, at);
      boolean vowel = Notation.IPA.describe(symbol).orElseThrow().phoneClass() == PhoneClass.VOWEL;
      phonemes.add(
          map(new Phoneme(symbol, vowel && stressed ? Stress.STRONG : Stress.UNKNOWN), Notation.IPA)
              .orElseThrow(() -> unknown(typed)));
      stressed &= !vowel;
      at += symbol.length();
    }
    return phonemes;
  }

  InputException unknown(String symbol) {
    return new InputException(
        "\""
            + symbol
            + "\" is not a phone that this voice knows. Put spaces between phones, and use these: "
            + String.join(" ", set.symbols()).strip()
            + ".");
  }

  /** Two letters count as one phone only where the voice has that phone. */
  private String longestIpa(String typed, int at) {
    for (int end = Math.min(typed.length(), at + LONGEST_SYMBOL); end > at; end--) {
      String symbol = typed.substring(at, end);
      Optional<Articulation> phone = Notation.IPA.describe(symbol);
      boolean oneLetter = symbol.substring(1).matches("[\\p{M}\\p{Lm}&&[^ˈˌ]]*");
      if (phone.isPresent()
          && (oneLetter
              || set.articulation(set.nearest(phone.get())).ipa().equals(phone.get().ipa()))) {
        return symbol;
      }
    }
    throw unknown(typed);
  }

  private Phoneme nearest(Phoneme phoneme, Articulation wanted) {
    // Phone sets with no schwa write it as an unstressed AH.
    boolean schwa = wanted.ipa().equals("ə");
    OptionalInt strut =
        schwa && set.notation() == Notation.ARPABET && set.find("AX").isEmpty()
            ? set.find("AH")
            : OptionalInt.empty();
    int id = strut.orElseGet(() -> set.nearest(wanted));
    Articulation found = set.articulation(id);
    if (strut.isEmpty() && !found.ipa().replace("ː", "").equals(wanted.ipa().replace("ː", ""))) {
      notices.add(
          "This voice has no "
              + phoneme.symbol()
              + "; "
              + set.symbol(id)
              + " is used in its place.");
    }
    return new Phoneme(set.symbol(id), schwa ? Stress.WEAK : phoneme.stress());
  }
}
