package org.splicebench.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splicebench.Fixtures;

class ResamplingTest {
  @ParameterizedTest
  @CsvSource({"44100,16000", "8000,16000", "16000,11000", "192000,16000", "16000,48000"})
  void keepsAToneInPlace(int from, int to) {
    DoubleUnaryOperator tone = time -> 0.5 * Math.sin(2 * Math.PI * 440 * time);
    Audio out = Resampling.to(to, Fixtures.signal(from, 1, tone));
    assertThat(out.length()).isEqualTo(to);
    for (int i = to / 100; i < to - to / 100; i++) {
      assertThat((double) out.at(i)).isCloseTo(tone.applyAsDouble(i / (double) to), within(0.003));
    }
  }

  @Test
  void removesWhatWouldAlias() {
    Audio out =
        Resampling.to(
            16_000, Fixtures.signal(48_000, 1, time -> Math.sin(2 * Math.PI * 10_000 * time)));
    assertThat(out.between(0.1, 0.9).peak()).isLessThan(0.005f);
  }
}
