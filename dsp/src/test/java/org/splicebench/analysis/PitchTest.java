package org.splicebench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.corpus.Recording;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;

class PitchTest {
  private static PitchTrack track(Audio audio) {
    return PitchTracker.track(audio, PitchTracker.Options.SPEECH);
  }

  @ParameterizedTest
  @ValueSource(ints = {230, 160, 80, 45, 30})
  void findsTheF0OfAVowel(int period) {
    PitchTrack pitch = track(Fixtures.vowel(period, 0.5, 700, 1200, 2600));
    for (int i = 10; i < 90; i++) {
      assertThat(pitch.hz(i)).isCloseTo(16_000.0 / period, withinPercentage(0.5));
    }
  }

  @Test
  void followsAGlideWithNoFundamental() {
    PitchTrack pitch =
        track(
            Fixtures.signal(
                16_000,
                1,
                time ->
                    IntStream.rangeClosed(2, 6)
                        .mapToDouble(
                            k -> 0.1 * Math.sin(2 * Math.PI * k * (100 * time + 50 * time * time)))
                        .sum()));
    for (int i = 10; i < 190; i++) {
      assertThat(pitch.hz(i)).isCloseTo(100 + 100 * pitch.seconds(i), withinPercentage(1));
    }
  }

  @Test
  void aSyllableOfUnevenPeriodsDoesNotDropAnOctave() {
    // After a pause, a weak subharmonic makes 100 Hz the best period of a whole voiced stretch.
    PitchTrack pitch =
        track(
            Fixtures.signal(
                16_000,
                1.5,
                time ->
                    time > 1 && time < 1.2
                        ? 0
                        : 0.4 * Math.sin(2 * Math.PI * 200 * time)
                            + (time > 1 ? 0.045 * Math.sin(2 * Math.PI * 100 * time) : 0)));
    assertThat(pitch.meanHz(1.25, 1.45)).isCloseTo(200, withinPercentage(1));
  }

  @Test
  void noiseAndSilenceAreUnvoiced() {
    Random random = new Random(1);
    assertThat(
            track(Fixtures.signal(16_000, 1, time -> time < 0.5 ? 0.1 * random.nextGaussian() : 0))
                .voicedShare(0, 1))
        .isZero();
  }

  @Test
  void agreesWithPraat() {
    PitchTrack pitch = track(Fixtures.recording("agent-pass"));
    List<double[]> praat = Fixtures.reference("praat-f0.txt");
    List<double[]> both =
        praat.stream().filter(row -> row[1] > 0 && pitch.hzAt(row[0]) > 0).toList();
    assertThat(praat.stream().filter(row -> (row[1] > 0) != (pitch.hzAt(row[0]) > 0)).count())
        .isLessThan(praat.size() / 25);
    double[] errors =
        both.stream()
            .mapToDouble(row -> Math.abs(pitch.hzAt(row[0]) / row[1] - 1))
            .sorted()
            .toArray();
    assertThat(errors[errors.length / 2]).isLessThan(0.002);
    assertThat(errors[errors.length * 98 / 100]).isLessThan(0.2);
  }

  @ParameterizedTest
  @CsvSource({"160,700,1200", "80,300,2300", "107,450,900"})
  void marksFallOnTheClosuresInEitherPolarity(int period, double f1, double f2) {
    Audio vowel = Fixtures.vowel(period, 0.4, f1, f2, 2900, 3700);
    PitchMarks upright = Analysis.of(vowel).marks();
    PitchMarks inverted = Analysis.of(Fixtures.inverted(vowel)).marks();
    assertThat(upright.polarity()).isEqualTo(1);
    assertThat(inverted.polarity()).isEqualTo(-1);
    assertThat(inverted.positions()).isEqualTo(upright.positions());
    int[] inner =
        Arrays.stream(upright.positions())
            .filter(at -> at > 5.5 * period && at < 25.5 * period)
            .toArray();
    assertThat(inner).hasSize(20);
    // Within half a millisecond.
    for (int i = 0; i < inner.length; i++) {
      assertThat(inner[i]).isCloseTo((6 + i) * period, within(8));
    }
  }

  @Test
  void marksAreAsManyAsPraatsPulsesAndCoverTheRecording() {
    Audio audio = Fixtures.recording("agent-pass");
    PitchMarks marks = Analysis.of(audio).marks();
    assertThat((double) IntStream.range(0, marks.count()).filter(marks::voiced).count())
        .isCloseTo(Fixtures.reference("praat-pulses.txt").size(), withinPercentage(4));
    assertThat(marks.positions())
        .startsWith(0)
        .endsWith(audio.length())
        .isSorted()
        .doesNotHaveDuplicates();
    for (int i = 1; i < marks.count(); i++) {
      assertThat(marks.seconds(i) - marks.seconds(i - 1)).isLessThan(0.025);
    }
  }

  @Test
  void theSampleVoiceHasOnePolarity() {
    List<Recording> all = Fixtures.voice().corpus().recordings();
    assertThat(all.stream().filter(recording -> recording.polarity() > 0).count())
        .isGreaterThan(all.size() * 99L / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 50, 700, 5000})
  void tinyAndSilentSoundsGiveFiniteFeatures(int samples) {
    for (DoubleUnaryOperator wave :
        List.<DoubleUnaryOperator>of(time -> 0, time -> 0.5, time -> Math.sin(2000 * time))) {
      Audio audio = Fixtures.signal(16_000, samples / 16_000.0, wave);
      Analysis analysis = Analysis.of(audio);
      for (Frames frames :
          List.of(
              analysis.lsfHz(),
              analysis.mfcc(),
              analysis.powerDb(),
              Contours.of(audio, Progress.NONE).formantsHz())) {
        for (float value : frames.values()) {
          assertThat(value).isFinite();
        }
      }
    }
  }
}
