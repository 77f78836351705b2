package org.splicebench.vocoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splicebench.Fixtures;
import org.splicebench.learn.Dynamics;
import org.splicebench.learn.Mixture;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Fft;
import org.splicebench.signal.Frames;

/** Against SPTK's mgcep, mlsadf and mlpg, as reference/make.sh runs them. */
class MelCepstrumTest {
  @Test
  void theAnalysisAgreesWithSptk() {
    Audio speech = Fixtures.recording("agent-pass");
    Map.of("0", 0.0, "-0.5", -0.5)
        .forEach(
            (name, gamma) -> {
              List<double[]> sptk = Fixtures.reference("sptk-mgc" + name + ".txt");
              for (int frame = 0; frame < 13; frame++) {
                int first = 4000 * frame;
                double[] power = new double[257];
                new Fft(512)
                    .power(
                        IntStream.range(0, 400)
                            .mapToDouble(
                                i ->
                                    32_768
                                        * speech.at(first + i)
                                        * (0.54 - 0.46 * Math.cos(2 * Math.PI * i / 399)))
                            .toArray(),
                        400,
                        power);
                assertThat(
                        new MelCepstrum(24, 0.42, gamma, 257, 1e-12)
                            .of(Arrays.stream(power).map(value -> value + 1).toArray()))
                    .as("γ %s, frame %d", name, frame)
                    .containsExactly(sptk.get(frame), within(gamma == 0 ? 2e-3 : 2e-4));
              }
            });
  }

  @Test
  void theFilterAgreesWithSptk() {
    float[] pulses = new float[240];
    IntStream.range(0, 5).forEach(i -> pulses[50 * i] = 1);
    double[] sptk = Fixtures.reference("sptk-mlsa.txt").get(0);
    assertThat(
            new Frames(
                    Mlsa.filter(
                        pulses,
                        Frames.of(Fixtures.reference("sptk-mgc0.txt").subList(1, 5), 25),
                        80,
                        0.42),
                    240)
                .row(0))
        .containsExactly(sptk, within(1e-4 * Arrays.stream(sptk).max().orElseThrow()));
  }

  @Test
  void parameterGenerationAgreesWithSptk() {
    Frames input = Frames.of(Fixtures.reference("mlpg-input.txt"), 6);
    Frames made =
        Dynamics.generate(
            IntStream.range(0, 40)
                .mapToObj(
                    t ->
                        new Mixture.Component(
                            1,
                            Arrays.copyOfRange(input.values(), 6 * t, 6 * t + 3),
                            Arrays.copyOfRange(input.values(), 6 * t + 3, 6 * t + 6)))
                .toList(),
            1);
    assertThat(new Frames(made.values(), 40).row(0))
        .containsExactly(
            Fixtures.reference("sptk-mlpg.txt").stream().mapToDouble(row -> row[0]).toArray(),
            within(1e-3));
  }

  @Test
  void theEnvelopeOfAPulseTrainIsFlatAtItsPowerWhereverTheFrameLies() {
    Audio pulses =
        Fixtures.signal(
            Fixtures.RATE, 0.3, time -> Math.round(time * Fixtures.RATE) % 100 == 0 ? 1 : 0);
    for (double seconds = 0.1; seconds < 0.11; seconds += 0.0013) {
      assertThat(
              Arrays.stream(new AdaptiveEnvelope(pulses).at(seconds, 160))
                  .map(value -> 10 * Math.log10(value))
                  .boxed())
          .allSatisfy(decibels -> assertThat(decibels).isEqualTo(-20, within(0.5)));
    }
  }
}
