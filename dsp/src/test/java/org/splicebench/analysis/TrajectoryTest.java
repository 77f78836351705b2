package org.splicebench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splicebench.signal.Frames;

class TrajectoryTest {
  @Property(tries = 300, seed = "1")
  void recoversAQuarticsDerivativesOnUnevenMarksEvenAtTheEnds(@ForAll long seed) {
    Random random = new Random(seed);
    int[] positions = new int[15];
    for (int i = 1; i < positions.length; i++) {
      positions[i] = positions[i - 1] + 50 + random.nextInt(150);
    }
    PitchMarks marks = new PitchMarks(positions, new float[15], 16_000, 1);
    int cut = random.nextInt(15);
    double[] c =
        IntStream.range(0, 5).mapToDouble(k -> random.nextGaussian() * Math.pow(20, k)).toArray();
    Frames frames = new Frames(15, 1);
    for (int mark = 0; mark < 15; mark++) {
      double t = marks.seconds(mark) - marks.seconds(cut);
      frames.set(mark, new double[] {c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * c[4])))});
    }
    Trajectory fit =
        new Trajectory(
            marks,
            cut,
            random.nextBoolean() ? Side.LEFT : Side.RIGHT,
            new FitOptions(4, 9, 50, random.nextBoolean()));
    assertThat(fit.value(frames, 0, 0)).isCloseTo(c[0], within(1e-5));
    assertThat(fit.derivative(frames, 1)[0]).isCloseTo(c[1], within(1e-3));
    assertThat(fit.derivative(frames, 2)[0]).isCloseTo(2 * c[2], within(0.1));
  }

  @Test
  void thePointsLieAroundTheCutOrOnItsOwnSide() {
    PitchMarks marks =
        new PitchMarks(
            IntStream.range(0, 30).map(i -> 100 * i).toArray(), new float[30], 16_000, 1);
    FitOptions oneSided = new FitOptions(4, 9, 50, true);
    assertThat(
            List.of(
                new Trajectory(marks, 15, Side.LEFT, FitOptions.PAPER),
                new Trajectory(marks, 15, Side.LEFT, oneSided),
                new Trajectory(marks, 15, Side.RIGHT, oneSided)))
        .extracting(Trajectory::firstMark, Trajectory::lastMark)
        .containsExactly(tuple(11, 19), tuple(7, 15), tuple(15, 23));
  }
}
