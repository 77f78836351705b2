package org.splicebench.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splicebench.signal.Frames;

/** The scores of the states at one frame, each computed once though a network repeats its model. */
final class Emissions {
  private final Mixture[] outputs;
  private final Frames frames;
  private final double[] scores;
  private final int[] scoredAt;

  Emissions(HmmSet models, Frames frames) {
    this.frames = frames;
    outputs =
        IntStream.range(0, models.stateCount())
            .mapToObj(s -> models.state(s).output())
            .toArray(Mixture[]::new);
    scores = new double[outputs.length];
    scoredAt = new int[outputs.length];
    Arrays.fill(scoredAt, -1);
  }

  double of(int state, int row) {
    if (scoredAt[state] != row) {
      scoredAt[state] = row;
      scores[state] = outputs[state].score(frames, row);
    }
    return scores[state];
  }
}
