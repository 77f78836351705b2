package org.splicebench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splicebench.Fixtures;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Fft;
import org.splicebench.signal.Windows;
import org.splicebench.stats.Ranks;

class SpectrumTest {
  private final Audio speech = Fixtures.recording("agent-pass");

  /** The frames that reference/make.sh gives to SPTK. */
  private double[] sptkFrame(int index) {
    return IntStream.range(0, 400)
        .mapToDouble(
            i -> speech.at(4000 * index + i) * (0.54 - 0.46 * Math.cos(2 * Math.PI * i / 399)))
        .toArray();
  }

  @Test
  void burgRecoversAKnownProcess() {
    Random random = new Random(2);
    double[] x = new double[50_000];
    for (int i = 2; i < x.length; i++) {
      x[i] = 1.2 * x[i - 1] - 0.7 * x[i - 2] + 0.1 * random.nextGaussian();
    }
    Lpc lpc = Lpc.burg(x, x.length, 4);
    assertThat(lpc.coefficients())
        .containsExactly(new double[] {1, -1.2, 0.7, 0, 0}, within(0.015));
    assertThat(lpc.errorPower()).isCloseTo(0.01, withinPercentage(2));
  }

  @Test
  void burgAgreesWithPraat() {
    double[] frame = new double[800];
    for (double[] row : Fixtures.reference("praat-burg.txt")) {
      speech.frame(speech.indexAt(row[0]), Windows.gaussian(800), frame);
      double[] praat = row.clone();
      praat[0] = 1;
      assertThat(Lpc.burg(frame, 800, 16).coefficients())
          .as("at %s s", row[0])
          .containsExactly(praat, within(0.02));
    }
  }

  @Test
  void lsfsAgreeWithSptk() {
    List<double[]> sptk = Fixtures.reference("sptk-lsf.txt");
    for (int i = 0; i < 13; i++) {
      double[] frame = sptkFrame(i);
      double[] r = new double[17];
      new Fft(512).autocorrelation(frame, 400, r);
      assertThat(Lsf.of(Lpc.levinson(r))).containsExactly(sptk.get(i), within(1e-4));
    }
  }

  @Test
  void aFlatSpectrumHasEvenlySpacedLsfs() {
    assertThat(Lsf.of(Lpc.burg(new double[100], 100, 16)))
        .containsExactly(
            IntStream.rangeClosed(1, 16).mapToDouble(k -> k * Math.PI / 17).toArray(),
            within(1e-8));
  }

  @Property(tries = 200, seed = "1")
  void lsfsSurviveARoundTrip(@ForAll long seed) {
    Random random = new Random(seed);
    double[] lsf =
        IntStream.rangeClosed(1, 16)
            .mapToDouble(k -> (k + 0.9 * (random.nextDouble() - 0.5)) * Math.PI / 17)
            .toArray();
    assertThat(Lsf.of(Lsf.toLpc(lsf, 1))).containsExactly(lsf, within(1e-6));
  }

  @Test
  void mfccsAgreeWithSptk() {
    List<double[]> sptk = Fixtures.reference("sptk-mfcc.txt");
    for (int i = 0; i < 13; i++) {
      double[] liftered = sptk.get(i);
      double[] expected =
          IntStream.range(0, 18)
              .mapToDouble(n -> liftered[n] / (1 + 11 * Math.sin(Math.PI * (n + 1) / 22)))
              .toArray();
      assertThat(new Mfcc(16_000, 512, 18).of(sptkFrame(i), 400))
          .containsExactly(expected, within(0.002));
    }
  }

  @Test
  void powerAgreesWithPraatAndWithASinusoid() {
    double[] flat = DoubleStream.generate(() -> 1).limit(800).toArray();
    for (double[] row : Fixtures.reference("praat-power.txt")) {
      assertThat(Power.at(speech, speech.indexAt(row[0]), flat)).isCloseTo(row[1], within(0.1));
    }
    Analysis tone =
        Analysis.of(Fixtures.signal(16_000, 0.5, time -> 0.1 * Math.sin(2 * Math.PI * 200 * time)));
    assertThat((double) tone.powerDb().get(tone.marks().nearest(0.25), 0))
        .isCloseTo(10 * Math.log10(0.005), within(0.05));
  }

  @Test
  void formantsOfAVowelAreItsResonances() {
    double[] resonances = {600, 1300, 2500, 3500, 4400};
    double[] found = new Formants(Fixtures.vowel(160, 0.4, resonances), 5000).at(0.2);
    for (int f = 0; f < 3; f++) {
      assertThat(found[f]).isCloseTo(resonances[f], withinPercentage(4));
    }
  }

  @Test
  void formantsAgreeWithPraat() {
    Formants formants = new Formants(speech, 5500);
    List<double[]> praat = Fixtures.reference("praat-formants.txt");
    for (int f = 0; f < 3; f++) {
      int formant = f;
      double[] errors =
          praat.stream()
              .mapToDouble(row -> Math.abs(formants.at(row[0])[formant] / row[formant + 1] - 1))
              .sorted()
              .toArray();
      assertThat(errors[errors.length / 2]).as("median error of F%d", f + 1).isLessThan(0.02);
      assertThat(errors[errors.length * 4 / 5])
          .as("80th percentile of F%d", f + 1)
          .isLessThan(0.06);
    }
  }

  @Test
  void theSpectrogramShowsAToneAtItsTimeFrequencyAndLevel() {
    Spectrogram spectrogram =
        new Spectrogram(
            Fixtures.signal(
                16_000, 1, time -> time > 0.5 ? 0.5 * Math.sin(2 * Math.PI * 2000 * time) : 0),
            0.005);
    double[] power = new double[spectrogram.bins()];
    spectrogram.powerAt(0.51, power);
    int peak = Ranks.ascending(power)[power.length - 1];
    assertThat(peak * spectrogram.binHz()).isEqualTo(2000);
    assertThat(power[peak]).isCloseTo(0.25, withinPercentage(1));
    spectrogram.powerAt(0.49, power);
    assertThat(power).containsOnly(0);
  }
}
