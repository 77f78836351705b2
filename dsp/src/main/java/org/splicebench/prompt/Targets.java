package org.splicebench.prompt;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.RecordingStore;
import org.splicebench.corpus.Transcript;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.Word;
import org.splicebench.phonetics.EnglishText;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.Phoneme;
import org.splicebench.phonetics.Token;
import org.splicebench.stats.Robust;

/** Turns prompts into targets for one corpus. */
public final class Targets {
  private static final int MOST_PHONES = 20_000;
  private static final double EDGE_PAUSE_SECONDS = 0.12;
  private static final double COMMA_SECONDS = 0.2;
  private static final double FULL_STOP_SECONDS = 0.35;
  private static final double SAME_RANGE_SEMITONES = 4;

  private static final Pattern PHONES_IN_TEXT =
      Pattern.compile("(?<!\\S)/[^/\\s][^/]*/(?![\\p{L}\\p{N}])");

  private final Corpus corpus;
  private final Vocabulary vocabulary;
  private final Prosody prosody;

  /** {@code dictionary} gives the phones of words in lower case, and may be empty. */
  public Targets(Corpus corpus, Map<String, List<String>> dictionary) {
    this.corpus = corpus;
    vocabulary = new Vocabulary(corpus, dictionary);
    prosody = new Prosody(corpus);
  }

  /** For a corpus that {@linkplain Corpus#hasUnitsOf has the same units}. */
  public Targets(Targets same, Corpus corpus) {
    this.corpus = corpus;
    vocabulary = same.vocabulary;
    prosody = same.prosody;
  }

  /**
   * The target for the prompt.
   *
   * @throws InputException if the prompt holds nothing that this voice can say
   */
  public Target of(Prompt prompt) {
    PhoneMapping mapping = new PhoneMapping(corpus.phoneSet());
    Target target =
        switch (prompt.kind()) {
          case TEXT -> predicted(text(prompt.value(), mapping), mapping);
          case PHONES -> predicted(List.of(phones(prompt.value(), mapping)), mapping);
          case RECORDING ->
              own(
                  corpus
                      .recording(prompt.value())
                      .orElseThrow(
                          () ->
                              new InputException(
                                  "This voice has no recording named \""
                                      + prompt.value()
                                      + "\". Choose one from the corpus.")));
          case FILE -> measured(corpus.store().track(CorpusFolder.of(prompt.file())), mapping);
        };
    if (target.slots().size() > 2 * MOST_PHONES) {
      throw new InputException(
          "This is too long for one take (over " + MOST_PHONES + " phones). Divide it.");
    }
    return target;
  }

  /** The words up to a full stop, with the pauses between them. */
  private record Sentence(List<Word> words, boolean question) {}

  private List<Sentence> text(String text, PhoneMapping mapping) {
    if (!vocabulary.hasWords()) {
      throw new InputException(
          "This voice has no word labels, so it cannot read text. Give phones, as in /"
              + String.join(" ", corpus.phoneSet().symbols().stream().skip(1).limit(3).toList())
              + "/, or choose a dictionary.");
    }
    List<Sentence> sentences = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    Set<String> unknown = new LinkedHashSet<>();
    for (Token token : tokens(text)) {
      if (token.text().startsWith("/")) {
        words.addAll(phones(token.text().replace('/', ' '), mapping).words());
      } else if (!token.pause()) {
        vocabulary
            .pronounce(token.text(), mapping)
            .ifPresentOrElse(words::add, () -> unknown.add(token.text()));
      } else if (token.endsSentence()) {
        sentences.add(new Sentence(List.copyOf(words), token.asks()));
        words.clear();
      } else {
        words.add(Word.PAUSE);
      }
    }
    if (!unknown.isEmpty()) {
      throw new InputException(
          "No pronunciation is known for: "
              + String.join(", ", unknown)
              + ". Add "
              + (unknown.size() == 1 ? "it" : "them")
              + " to a dictionary, or give phones between slashes.");
    }
    sentences.add(new Sentence(words, false));
    return sentences;
  }

  /** The words and pauses, and as one token each stretch of phones that stands between slashes. */
  private List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    Matcher phones = PHONES_IN_TEXT.matcher(text);
    for (int at = 0; at < text.length(); ) {
      boolean found = phones.find();
      String words = text.substring(at, found ? phones.start() : text.length());
      tokens.addAll(Token.split(corpus.english() ? EnglishText.spellOut(words) : words));
      if (found) {
        tokens.add(new Token(phones.group(), false));
      }
      at = found ? phones.end() : text.length();
    }
    return tokens;
  }

  private static Sentence phones(String typed, PhoneMapping mapping) {
    List<Word> words = new ArrayList<>();
    List<Phoneme> word = new ArrayList<>();
    String spaced =
        Normalizer.normalize(typed, Normalizer.Form.NFC).replaceAll("([|,])", " $1 ") + " |";
    for (String symbol : spaced.strip().split("[\\s\\h]+", -1)) {
      boolean pause = symbol.equals(",") || mapping.meansPause(symbol);
      if (!pause && !symbol.equals("|")) {
        word.addAll(mapping.readTyped(symbol));
        continue;
      }
      if (!word.isEmpty()) {
        words.add(new Word("", word));
      }
      word.clear();
      if (pause) {
        words.add(Word.PAUSE);
      }
    }
    return new Sentence(words, false);
  }

  private Target predicted(List<Sentence> sentences, PhoneMapping mapping) {
    List<HalfPhone> slots = new ArrayList<>();
    List<Sentence> spoken =
        sentences.stream()
            .filter(sentence -> !sentence.words().stream().allMatch(Word::isPause))
            .toList();
    if (spoken.isEmpty()) {
      throw new InputException(
          "There is nothing to say. Give some words, or phones between slashes.");
    }
    for (int s = 0; s < spoken.size(); s++) {
      List<Phone> phones = Phone.of(betweenPauses(spoken.get(s).words()), corpus.phoneSet());
      for (int i = 0; i < 2 * phones.size(); i++) {
        Phone phone = phones.get(i / 2);
        Half half = i % 2 == 0 ? Half.FIRST : Half.SECOND;
        boolean opening = i < 2;
        boolean closing = i >= 2 * phones.size() - 2;
        if (!phone.isPause()) {
          slots.add(prosody.predict(phone, half, spoken.get(s).question() && phone.lastPhrase()));
        } else if (!(i == 0 && s > 0) && !(i == 2 * phones.size() - 1 && s < spoken.size() - 1)) {
          // Two sentences share one pause: the first gives its first half, the next its second.
          boolean edge = (opening && s == 0) || (closing && s == spoken.size() - 1);
          double seconds =
              edge ? EDGE_PAUSE_SECONDS : opening || closing ? FULL_STOP_SECONDS : COMMA_SECONDS;
          slots.add(new HalfPhone(phone, half, Math.log(seconds / 2), Double.NaN));
        }
      }
    }
    return sayable(slots, Optional.empty(), 0, mapping.notices());
  }

  private static List<Word> betweenPauses(List<Word> words) {
    List<Word> all = new ArrayList<>(List.of(Word.PAUSE));
    Stream.concat(words.stream(), Stream.of(Word.PAUSE))
        .forEach(
            word -> {
              if (!word.isPause() || !all.get(all.size() - 1).isPause()) {
                all.add(word);
              }
            });
    return all;
  }

  private Target own(Recording recording) {
    return new Target(
        corpus.unitsOf(recording).stream().map(Unit::content).toList(),
        Optional.of(recording),
        0,
        List.of());
  }

  private Target measured(RecordingStore.Tracked tracked, PhoneMapping mapping) {
    Recording recording = tracked.recording();
    Transcript transcript = corpus.source().transcript(recording);
    Notation ours = corpus.phoneSet().notation();
    boolean sameSet =
        transcript.labels().stream()
            .map(label -> ours.parse(label).symbol())
            .allMatch(
                symbol ->
                    corpus.phoneSet().find(symbol).isPresent()
                        || ours.describe(symbol).isPresent());
    Notation notation =
        sameSet || ours == Notation.UNKNOWN ? ours : Notation.of(transcript.labels());
    List<Word> words = new ArrayList<>();
    for (Word word : transcript.toWords(notation)) {
      Word mapped =
          new Word(
              word.text(),
              word.phonemes().stream()
                  .map(
                      phoneme ->
                          mapping
                              .map(phoneme, notation)
                              .or(() -> mapping.read(phoneme.symbol()))
                              .orElseThrow(
                                  () ->
                                      InputException.in(
                                          recording.files().audio(),
                                          mapping.unknown(phoneme.symbol()).explanation())))
                  .toList());
      words.add(corpus.english() ? mapped.withEnglishStress(ours) : mapped);
    }
    List<Phone> phones = Phone.of(words, corpus.phoneSet());
    PitchTrack pitch = tracked.pitch();
    List<HalfPhone> slots =
        IntStream.range(0, 2 * phones.size())
            .mapToObj(
                i ->
                    HalfPhone.measured(
                        phones.get(i / 2),
                        i % 2 == 0 ? Half.FIRST : Half.SECOND,
                        transcript.phones().get(i / 2),
                        pitch))
            .toList();
    List<String> notices = new ArrayList<>(mapping.notices());
    double shift =
        prosody.range().centre()
            - Robust.of(slots.stream().mapToDouble(HalfPhone::semitones).toArray(), 0).centre();
    boolean foreign =
        Math.abs(shift) > SAME_RANGE_SEMITONES
            && corpus.recordings().stream()
                .noneMatch(own -> own.format().equals(recording.format()));
    if (foreign) {
      notices.add(
          "Units are chosen for the target's F0 moved by "
              + Math.round(shift)
              + " semitones, into this voice's range.");
    }
    return sayable(slots, Optional.of(recording), foreign ? shift : 0, notices);
  }

  /** Every phone of the set has units, except perhaps the pause. */
  private Target sayable(
      List<HalfPhone> slots, Optional<Recording> natural, double shift, List<String> notices) {
    List<HalfPhone> kept =
        slots.stream().filter(slot -> !corpus.unitsLike(slot).isEmpty()).toList();
    List<String> all = new ArrayList<>(notices);
    if (kept.size() < slots.size()) {
      all.add("This voice has no labelled pauses, so pauses are left out.");
    }
    return new Target(kept, natural, shift, all);
  }
}
