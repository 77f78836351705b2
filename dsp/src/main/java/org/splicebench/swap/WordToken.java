package org.splicebench.swap;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.io.FileNames;
import org.splicebench.label.Interval;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.signal.Audio;

/**
 * One saying of a word, with what is compared at the middle of its first vowel.
 *
 * @param number among the words of its recording, from 1
 * @param first the index, among the recording's phones, of its first one
 * @param vowel that of its first vowel
 * @param end one past that of its last phone
 */
public record WordToken(
    Corpus corpus, Recording recording, int number, int first, int vowel, int end) {
  /**
   * The words of a recording that have a vowel. Without a tier of words, each stretch between
   * pauses is one.
   */
  public static List<WordToken> in(Corpus corpus, Recording recording) {
    List<Unit> units = corpus.unitsOf(recording);
    List<WordToken> words = new ArrayList<>();
    int number = 0;
    for (int i = 0, first = 0; i < units.size() / 2; i++) {
      Phone phone = units.get(2 * i).phone();
      first = phone.startsWord() ? i : first;
      if (phone.endsWord() && !phone.isPause()) {
        number++;
        OptionalInt vowel =
            IntStream.rangeClosed(first, i)
                .filter(
                    p ->
                        corpus.phoneSet().phoneClass(units.get(2 * p).phone().id())
                            == PhoneClass.VOWEL)
                .findFirst();
        if (vowel.isPresent()) {
          words.add(new WordToken(corpus, recording, number, first, vowel.getAsInt(), i + 1));
        }
      }
    }
    return words;
  }

  public static List<WordToken> in(Corpus corpus) {
    return corpus.recordings().stream()
        .flatMap(recording -> in(corpus, recording).stream())
        .toList();
  }

  /** The word or, if that is not labelled, its phones. */
  public String text() {
    return phone(first).word().isEmpty() ? symbols(first, end) : phone(first).word();
  }

  /** The phones before its first vowel, with spaces between. */
  public String onset() {
    return symbols(first, vowel);
  }

  public String vowelSymbol() {
    return phone(vowel).symbol();
  }

  /** The name of the folder that its speaker's recordings lie in. */
  public String speaker() {
    return recording.files().speaker().isEmpty()
        ? FileNames.name(corpus.folder().toAbsolutePath().normalize())
        : recording.files().speaker();
  }

  /** Names it among donors, also once the folders have moved. */
  public String id() {
    return speaker() + "|" + recording.name() + "|" + number;
  }

  public double startSeconds() {
    return label(first).startSeconds();
  }

  public double endSeconds() {
    return label(end - 1).endSeconds();
  }

  public Interval vowelLabel() {
    return label(vowel);
  }

  /** The word alone. */
  public Audio audio() {
    return recording.audio(recording.format().rate()).between(startSeconds(), endSeconds()).faded();
  }

  /** Recordings in one folder are one speaker's. */
  boolean sameSpeaker(WordToken other) {
    return Objects.equals(
        recording.files().audio().getParent(), other.recording.files().audio().getParent());
  }

  /** Also true of a copy of its recording. */
  boolean sameAs(WordToken other) {
    return number == other.number && recording.format().equals(other.recording.format());
  }

  Phone phone(int index) {
    return corpus.unitsOf(recording).get(2 * index).phone();
  }

  Articulation made(int index) {
    return corpus.phoneSet().articulation(phone(index).id());
  }

  /** 0 for the same vowel in any notation, on any tone; otherwise up to 1. */
  double vowelDistance(WordToken other) {
    Articulation own = made(vowel);
    Articulation theirs = other.made(other.vowel);
    if (own.ipa().isEmpty() || theirs.ipa().isEmpty()) {
      OptionalInt known = other.corpus.phoneSet().find(vowelSymbol());
      return known.isPresent()
          ? other.corpus.phoneSet().distance(known.getAsInt(), other.phone(other.vowel).id())
          : 1;
    }
    return toneless(own.ipa()).equals(toneless(theirs.ipa())) ? 0 : own.distance(theirs);
  }

  private static String toneless(String ipa) {
    int length = ipa.length();
    while (length > 0 && Character.getType(ipa.charAt(length - 1)) == Character.MODIFIER_SYMBOL) {
      length--;
    }
    return ipa.substring(0, length);
  }

  private Interval label(int index) {
    return corpus.transcriptOf(recording).phones().get(index);
  }

  private String symbols(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> phone(i).symbol())
        .collect(Collectors.joining(" "));
  }
}
