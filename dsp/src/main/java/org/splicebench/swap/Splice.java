package org.splicebench.swap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Mfcc;
import org.splicebench.analysis.Spectra;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.prompt.Target;
import org.splicebench.render.Rendering;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;

/**
 * A word with a donor's onset: the original up to the word, the donor up to the middle of its
 * vowel, and the original from the middle of its own.
 */
public record Splice(WordToken original, WordToken donor, Crossings atStart, Crossings atVowel) {
  public static Splice of(WordToken original, WordToken donor) {
    int rate = original.recording().format().rate();
    Audio own = original.recording().audio(rate);
    Audio other = donor.recording().audio(rate);
    int sign = original.recording().polarity() * donor.recording().polarity();
    Crossings atStart =
        original.first() == 0
            ? new Crossings(0, other.indexAt(donor.startSeconds()), Crossings.Reach.NEAR)
            : Crossings.between(own, sign, original.startSeconds(), other, donor.startSeconds());
    return new Splice(
        original,
        donor,
        atStart,
        Crossings.between(
            other,
            sign,
            donor.vowelLabel().middleSeconds(),
            own,
            original.vowelLabel().middleSeconds()));
  }

  public int rate() {
    return original.recording().format().rate();
  }

  /** −1 if the donor is turned over, to match the original's polarity. */
  public int sign() {
    return original.recording().polarity() * donor.recording().polarity();
  }

  /** The index, among the units, of the donor's last. */
  public int join() {
    return 2 * (original.first() + donor.vowel() - donor.first());
  }

  /** The new word alone, from a rendering of its {@link #units}. */
  public Audio wordIn(Rendering made) {
    int last = made.spans().size() - 1;
    return made.audio()
        .between(
            made.startSeconds(Math.min(last, 2 * original.first())),
            made.endSeconds(Math.min(last, join() + 2 * (original.end() - original.vowel()) - 1)))
        .faded();
  }

  /** What the user should know of it. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    if (original.vowelDistance(donor) > 0) {
      notices.add(
          "The donor's vowel is not the same: \""
              + donor.text()
              + "\" has "
              + donor.vowelSymbol()
              + " for "
              + original.vowelSymbol()
              + ". The nearest vowel is taken when no donor has the word's own.");
    }
    switch (atVowel.reach()) {
      case NEAR -> {}
      case WIDE ->
          notices.add(
              "No zero crossings of like slope lie within 0.94 ms of both vowels' middles, so the nearest within 10 ms are used.");
      case NONE ->
          notices.add(
              "No zero crossings of like slope lie within 10 ms of both vowels' middles, so the cut lies there and may click.");
    }
    return notices;
  }

  /**
   * The half-phones of the whole recording, with their phones numbered as in {@code set} but spelt
   * as in their own corpora.
   */
  public List<Unit> units(PhoneSet set) {
    List<Unit> units = new ArrayList<>();
    add(units, original, 0, 2 * original.first(), 0, atStart.left(), set);
    add(
        units,
        donor,
        2 * donor.first(),
        2 * donor.vowel() + 1,
        atStart.right(),
        atVowel.left(),
        set);
    add(
        units,
        original,
        2 * original.vowel() + 1,
        original.corpus().unitsOf(original.recording()).size(),
        atVowel.right(),
        original.recording().format().frames(),
        set);
    return units;
  }

  /** The new phones on the original's time axis, where the new onset takes the old one's time. */
  Target target(List<Unit> units) {
    List<Unit> own = original.corpus().unitsOf(original.recording());
    int start = 2 * original.first();
    double head = original.vowelLabel().middleSeconds() - original.startSeconds();
    double lent = units.subList(start, join() + 1).stream().mapToDouble(Unit::seconds).sum();
    return new Target(
        IntStream.range(0, units.size())
            .mapToObj(
                slot -> {
                  HalfPhone content = units.get(slot).content();
                  return new HalfPhone(
                      content.phone(),
                      content.half(),
                      slot < start
                          ? own.get(slot).content().logSeconds()
                          : slot > join()
                              ? own.get(slot - units.size() + own.size()).content().logSeconds()
                              : Math.log(units.get(slot).seconds() * head / lent),
                      content.semitones());
                })
            .toList(),
        Optional.of(original.recording()),
        0,
        notices());
  }

  /**
   * The mean mel-cepstral distance in dB between the new vowel and the original's, frame by frame
   * from their starts for as long as both last.
   */
  public double vowelDistanceDb() {
    Audio own = original.recording().audio(rate());
    Audio other = donor.recording().audio(rate());
    double margin = 0.02;
    Audio head =
        other
            .between(donor.vowelLabel().startSeconds() - margin, atVowel.left() / (double) rate())
            .scaled(sign());
    Audio made =
        Audio.concatenate(
            List.of(
                head,
                own.between(
                    atVowel.right() / (double) rate(),
                    original.vowelLabel().endSeconds() + margin)));
    int window = Analysis.RATE / 40;
    Spectra ours = new Spectra(Resampling.to(Analysis.RATE, made), window);
    Spectra theirs = new Spectra(original.recording().audio(Analysis.RATE), window);
    double lead = Math.min(margin, donor.vowelLabel().startSeconds());
    double seconds =
        Math.min(
            original.vowelLabel().seconds(),
            (donor.vowelLabel().seconds() + original.vowelLabel().seconds()) / 2);
    BiFunction<Spectra, Double, double[]> at =
        (spectra, time) ->
            Arrays.copyOf(
                spectra.at((int) Math.round(time * Analysis.RATE), window).mfcc(),
                MidVowel.COEFFICIENTS);
    return DoubleStream.iterate(0, time -> time < seconds, time -> time + 0.005)
        .map(
            time ->
                Mfcc.decibelsBetween(
                    at.apply(ours, lead + time),
                    at.apply(theirs, original.vowelLabel().startSeconds() + time)))
        .average()
        .orElse(0);
  }

  private void add(
      List<Unit> units,
      WordToken word,
      int from,
      int to,
      int startSample,
      int endSample,
      PhoneSet set) {
    List<Unit> own = word.corpus().unitsOf(word.recording());

    double start = startSample / (double) rate();
    double end = Math.max(start, endSample / (double) rate());
    // An edge that has moved past a very short unit leaves it a sliver.
    IntFunction<Cut> cut =
        i -> {
          double seconds =
              i == from
                  ? start
                  : i == to
                      ? end
                      : Math.max(
                          start + 1e-5 * (i - from),
                          Math.min(end - 1e-5 * (to - i), own.get(i).start().seconds()));
          return Cut.near(word.recording().analysis(), seconds);
        };
    for (int i = from; i < to; i++) {
      HalfPhone content = own.get(i).content();
      Phone phone = content.phone();
      IntUnaryOperator id =
          number ->
              number == PhoneSet.PAUSE
                  ? number
                  : set.find(word.corpus().phoneSet().symbol(number))
                      .orElseGet(() -> set.nearest(word.corpus().phoneSet().articulation(number)));
      boolean lent = word.equals(donor);
      Phone renumbered =
          new Phone(
              id.applyAsInt(phone.id()),
              phone.symbol(),
              id.applyAsInt(phone.previous()),
              id.applyAsInt(phone.next()),
              phone.stress(),
              lent ? original.phone(original.first()).word() : phone.word(),
              phone.startsWord(),
              phone.endsWord(),
              phone.syllable(),
              phone.syllables(),
              phone.lastPhrase());
      units.add(
          new Unit(
              -1 - units.size(),
              word.recording(),
              new HalfPhone(renumbered, content.half(), content.logSeconds(), content.semitones()),
              cut.apply(i),
              cut.apply(i + 1),
              0));
    }
  }
}
