package org.splicebench.joins;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.corpus.Word;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Phoneme;
import org.splicebench.phonetics.Stress;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Semitones;
import org.splicebench.vocoder.Klatt;

/**
 * A constructed join in a Klatt vowel. F0 and every formant have the same values on both sides at
 * the cut, and only one formant's slope differs (Kirkpatrick et al. 2007, section 4.2).
 *
 * @param formant from 1 to 3
 * @param mismatchHzPerMs the left slope less the right; they are equal and opposite
 */
public record SlopeBreak(int formant, double mismatchHzPerMs) {
  public static final double MOST_HZ_PER_MS = 16;
  public static final double CUT_SECONDS = 0.32;

  private static final double F0_HZ = 125;
  private static final List<Double> FORMANTS_HZ =
      List.of(550.0, 1500.0, 2500.0, 3500.0, 4500.0, 5500.0, 6500.0);
  private static final List<Double> BANDWIDTHS_HZ =
      List.of(70.0, 90.0, 130.0, 200.0, 250.0, 400.0, 600.0);

  /** The formant levels off this far from the cut, so that it never runs into another. */
  private static final double GLIDE_SECONDS = 0.04;

  public SlopeBreak {
    if (formant < 1 || formant > 3 || !(Math.abs(mismatchHzPerMs) <= MOST_HZ_PER_MS)) {
      throw new IllegalArgumentException(
          "Choose formant 1, 2 or 3, and a mismatch within ±16 Hz/ms");
    }
  }

  /** The frequency of a formant (from 1) in one side's recording. */
  public double hz(int which, Side side, double seconds) {
    double slope =
        which != formant ? 0 : 500 * (side == Side.LEFT ? mismatchHzPerMs : -mismatchHzPerMs);
    return FORMANTS_HZ.get(which - 1)
        + slope * GLIDE_SECONDS * Math.tanh((seconds - CUT_SECONDS) / GLIDE_SECONDS);
  }

  /**
   * The two halves, each from a recording that goes on smoothly through the cut. They pass for the
   * corpus's most neutral vowel.
   */
  public UnitPair units(Corpus corpus) {
    PhoneSet set = corpus.phoneSet();
    Phone phone =
        Phone.of(
                List.of(
                    new Word(
                        "",
                        List.of(
                            new Phoneme(
                                set.symbol(set.nearest(Notation.IPA.describe("ʌ").orElseThrow())),
                                Stress.UNKNOWN)))),
                set)
            .get(0);
    return new UnitPair(unit(phone, Side.LEFT), unit(phone, Side.RIGHT));
  }

  private Unit unit(Phone phone, Side side) {
    Recording recording =
        Recording.of("Klatt " + side.name().toLowerCase(Locale.ROOT), sound(side));
    Analysis analysis = recording.analysis();
    Cut cut = Cut.at(analysis, analysis.marks().nearest(CUT_SECONDS));
    HalfPhone half =
        new HalfPhone(
            phone,
            side == Side.LEFT ? Half.FIRST : Half.SECOND,
            Math.log(CUT_SECONDS),
            Semitones.of(F0_HZ));
    return side == Side.LEFT
        ? new Unit(-1, recording, half, Cut.at(analysis, 0), cut, 0)
        : new Unit(-1, recording, half, cut, Cut.at(analysis, analysis.marks().count() - 1), 0);
  }

  private Audio sound(Side side) {
    Audio vowel =
        Klatt.vowel(
            Analysis.RATE,
            2 * CUT_SECONDS,
            F0_HZ,
            IntStream.rangeClosed(1, FORMANTS_HZ.size())
                .mapToObj(
                    f ->
                        new Klatt.Formant(
                            seconds -> hz(f, side, seconds), BANDWIDTHS_HZ.get(f - 1)))
                .toList());
    // One gain for every stimulus, so that the two sides are equally loud at the cut.
    float[] samples = vowel.samples().clone();
    for (int i = 0; i < samples.length; i++) {
      samples[i] *=
          (float) (0.15 * Math.min(1, Math.min(i, samples.length - 1 - i) / (0.03 * vowel.rate())));
    }
    return new Audio(samples, vowel.rate());
  }
}
