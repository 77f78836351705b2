package org.splicebench.vocoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splicebench.Fixtures;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Formants;
import org.splicebench.analysis.Power;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;
import org.splicebench.signal.Windows;

class ResynthesisTest {
  private static EnvelopeTrack track(Audio audio) {
    return EnvelopeTrack.of(audio, Analysis.of(audio).marks());
  }

  private static Audio reshaped(
      EnvelopeTrack track, Resynthesis.Method method, IntFunction<Envelope> wanted) {
    List<Integer> marks = IntStream.range(0, track.marks().size()).boxed().toList();
    double[] change =
        new Resynthesis(track.audio(), method)
            .change(
                track.marks(),
                marks.stream().map(track::harmonics).toList(),
                marks.stream().map(track::atMark).toList(),
                marks.stream().map(wanted::apply).toList());
    return Fixtures.signal(
        track.audio().rate(),
        track.audio().seconds(),
        time ->
            track.audio().at(track.audio().indexAt(time)) + change[track.audio().indexAt(time)]);
  }

  @Test
  void harmonicsRecoverAPeriodicSignalWithAFractionalPeriod() {
    DoubleUnaryOperator wave =
        time ->
            0.3 * Math.cos(2 * Math.PI * 173 * time + 1)
                + 0.1 * Math.sin(2 * Math.PI * 7 * 173 * time);
    Harmonics frame = Harmonics.of(Fixtures.signal(16_000, 0.1, wave), 800, 16_000 / 173.0);
    for (int n = -90; n <= 90; n++) {
      assertThat(frame.at(n)).isCloseTo(wave.applyAsDouble((800 + n) / 16_000.0), within(1e-3));
    }
    assertThat(frame.envelope().logEnergy()).isCloseTo(Math.log((0.09 + 0.01) / 2), within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Resynthesis.Method.class)
  void anUnchangedEnvelopeChangesNothing(Resynthesis.Method method) {
    EnvelopeTrack track = track(Fixtures.recording("added"));
    assertThat(reshaped(track, method, track::atMark).samples())
        .containsExactly(track.audio().samples(), within(1e-6f));
  }

  @ParameterizedTest
  @CsvSource({"SINUSOIDAL,16000", "RESIDUAL_LPC,16000", "SINUSOIDAL,44100"})
  void aVowelTakesOnAnothersFormantsAndEnergy(Resynthesis.Method method, int rate) {
    Audio model =
        Resampling.to(rate, Fixtures.vowel(128, 0.3, 450, 1650, 2600, 3500, 4400)).scaled(0.5);
    EnvelopeTrack wanted = track(model);
    Audio made =
        reshaped(
            track(Resampling.to(rate, Fixtures.vowel(128, 0.3, 650, 1250, 2500, 3500, 4400))),
            method,
            mark -> wanted.at(0.15 * rate));
    double[] found = new Formants(made, 5000).at(0.15);
    assertThat(found[0]).isCloseTo(450, withinPercentage(8));
    assertThat(found[1]).isCloseTo(1650, withinPercentage(4));
    assertThat(Power.at(made, rate * 15 / 100, Windows.hann(rate / 10)))
        .isCloseTo(Power.at(model, rate * 15 / 100, Windows.hann(rate / 10)), within(0.5));
  }
}
