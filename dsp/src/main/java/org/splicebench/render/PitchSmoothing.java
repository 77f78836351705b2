package org.splicebench.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.signal.Audio;
import org.splicebench.vocoder.EnvelopeTrack;
import org.splicebench.vocoder.Epoch;

/**
 * Spreads a jump in F0 over the periods around a join, by moving their pitch marks and
 * overlap-adding them anew. The outer marks stay, so no length changes and no other sample does.
 */
public final class PitchSmoothing {
  private static final int MOST_PERIODS = 8;

  /**
   * A jump of over half an octave is more likely creak or a tracking error, which this would make
   * worse.
   */
  private static final double MOST_RATIO = 1.42;

  private PitchSmoothing() {}

  /** {@code joins} holds the output sample of each join to smooth, in order. */
  public static Marked apply(Marked given, List<Integer> joins) {
    List<Epoch> marks = new ArrayList<>(given.marks());
    Audio audio = given.rendering().audio();
    float[] out = audio.samples().clone();
    int[] at =
        joins.stream().mapToInt(new EnvelopeTrack(audio, given.marks())::markNearest).toArray();
    for (int j = 0; j < at.length; j++) {
      int first = reach(marks, at[j], -1, j == 0 ? 0 : (at[j - 1] + at[j] + 1) / 2);
      int last =
          reach(marks, at[j], 1, j == at.length - 1 ? marks.size() - 1 : (at[j] + at[j + 1]) / 2);
      if (at[j] - first >= 2 && last - at[j] >= 2) {
        smooth(audio, out, marks.subList(first, last + 1), at[j] - first);
      }
    }
    return new Marked(
        given.rendering().withAudio(new Audio(out, audio.rate())), List.copyOf(marks));
  }

  /** How many of the joins have a jump in F0 that is too large to be smoothed. */
  public static long tooLarge(Marked given, List<Integer> joins) {
    EnvelopeTrack track = new EnvelopeTrack(given.rendering().audio(), given.marks());
    List<Epoch> marks = given.marks();
    return joins.stream()
        .mapToInt(track::markNearest)
        .filter(
            at ->
                at > 0
                    && at < marks.size() - 1
                    && marks.subList(at - 1, at + 2).stream().allMatch(Epoch::voiced))
        .filter(at -> Math.abs(jump(marks, at)) > Math.log(MOST_RATIO))
        .count();
  }

  private static double jump(List<Epoch> marks, int join) {
    return Math.log(marks.get(join + 1).period() / marks.get(join - 1).period());
  }

  private static int reach(List<Epoch> marks, int from, int direction, int limit) {
    int at = from;
    while (at != limit
        && Math.abs(at - from) < MOST_PERIODS
        && marks.get(at).voiced()
        && marks.get(at + direction).voiced()) {
      at += direction;
    }
    return at;
  }

  private static void smooth(Audio audio, float[] out, List<Epoch> marks, int join) {
    List<Epoch> old = List.copyOf(marks);
    int count = old.size() - 1;
    double jump = jump(old, join);
    if (Math.abs(jump) > Math.log(MOST_RATIO)) {
      return;
    }
    double[] factors =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    Math.exp(
                        jump
                            * (i < join
                                ? (i + 0.5) / join * (count - join)
                                : -(count - i - 0.5) / (count - join) * join)
                            / count))
            .toArray();
    double[] periods =
        IntStream.range(0, count)
            .mapToDouble(i -> factors[i] * (old.get(i + 1).position() - old.get(i).position()))
            .toArray();
    double scale =
        (old.get(count).position() - old.get(0).position()) / Arrays.stream(periods).sum();
    double position = old.get(0).position();
    for (int i = 1; i < count; i++) {
      position += scale * periods[i - 1];
      marks.set(
          i, new Epoch((int) Math.round(position), scale * factors[i] * old.get(i).period(), true));
    }
    for (int i = 0; i < count; i++) {
      int from = marks.get(i).position();
      int to = marks.get(i + 1).position();
      for (int n = from; n < to; n++) {
        double weight = marks.get(i).window(n, from, to);
        out[n] =
            (float)
                (weight * audio.at(old.get(i).position() + n - from)
                    + (1 - weight) * audio.at(old.get(i + 1).position() + n - to));
      }
    }
  }
}
