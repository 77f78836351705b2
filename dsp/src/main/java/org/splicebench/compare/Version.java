package org.splicebench.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Mfcc;
import org.splicebench.analysis.Spectra;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.render.Rendering;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;
import org.splicebench.take.Synthesis;

/**
 * One saying of a target, synthetic or natural, on which any {@linkplain Rendering#placeAt place}
 * can be found.
 */
public record Version(Rendering timing, List<HalfPhone> slots) {
  private static final int WINDOW = 400;
  private static final int SIDE = 320;
  private static final double STEP_SECONDS = 0.005;

  public static Version of(Synthesis synthesis) {
    return new Version(synthesis.rendering(), synthesis.target().slots());
  }

  /** The recording that the take's target came from, if there is one. */
  public static Optional<Version> naturalOf(Synthesis synthesis) {
    double[] edges = synthesis.target().edgeSeconds();
    return synthesis
        .target()
        .natural()
        .filter(recording -> synthesis.target().spansNatural())
        .map(recording -> recording.audio(synthesis.audio().rate()))
        .map(
            audio ->
                new Version(
                    new Rendering(
                        audio,
                        IntStream.range(0, edges.length - 1)
                            .mapToObj(
                                slot ->
                                    new Rendering.Span(
                                        synthesis.selection().units().get(slot),
                                        audio.indexAt(edges[slot]),
                                        audio.indexAt(edges[slot + 1])))
                            .toList(),
                        List.of()),
                    synthesis.target().slots()));
  }

  public Audio audio() {
    return timing.audio();
  }

  /** Places every 5 ms of this version, within the phones that pass. */
  public double[] places(Predicate<Phone> wanted) {
    return DoubleStream.iterate(
            STEP_SECONDS / 2,
            seconds -> seconds < audio().seconds(),
            seconds -> seconds + STEP_SECONDS)
        .filter(seconds -> wanted.test(slots.get(timing.slotAt(seconds)).phone()))
        .map(timing::placeAt)
        .toArray();
  }

  /** The mel-cepstral distance in dB from another version at each place, over 25 ms frames. */
  public double[] decibelsFrom(Version other, double[] places) {
    if (Arrays.equals(audio().samples(), other.audio().samples())) {
      // The two may still divide it differently: at labels, or at the pitch marks nearest them.
      return new double[places.length];
    }
    Spectra own = new Spectra(Resampling.to(Analysis.RATE, audio()), WINDOW);
    Spectra theirs = new Spectra(Resampling.to(Analysis.RATE, other.audio()), WINDOW);
    return Arrays.stream(places)
        .map(
            place ->
                Mfcc.decibelsBetween(
                    own.at((int) Math.round(timing.secondsAt(place) * Analysis.RATE), WINDOW)
                        .mfcc(),
                    theirs
                        .at((int) Math.round(other.timing.secondsAt(place) * Analysis.RATE), WINDOW)
                        .mfcc()))
        .toArray();
  }

  /**
   * The mean mel-cepstral distance in dB from the 20 ms before each of these joins to the 20 ms
   * after; NaN for none.
   */
  public double decibelsAcross(List<Integer> joins) {
    Spectra spectra = new Spectra(Resampling.to(Analysis.RATE, audio()), SIDE);
    return joins.stream()
        .mapToInt(join -> (int) Math.round(timing.joinSeconds(join) * Analysis.RATE))
        .mapToDouble(
            at ->
                Mfcc.decibelsBetween(
                    spectra.at(at - SIDE / 2, SIDE).mfcc(), spectra.at(at + SIDE / 2, SIDE).mfcc()))
        .average()
        .orElse(Double.NaN);
  }
}
