package org.splicebench.swap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.signal.Audio;

/**
 * Where two sounds are cut so that the wave goes on in the same direction through zero. Each index
 * is of the first sample after its crossing.
 *
 * @param reach how far the search had to go
 */
public record Crossings(int left, int right, Reach reach) {
  /** 15 samples at 16 kHz, as in the paper. */
  public static final double NEAR_SECONDS = 15 / 16_000.0;

  private static final double WIDE_SECONDS = 0.01;

  /** Where the crossings were found. */
  public enum Reach {
    NEAR,
    /** Only within 10 ms. */
    WIDE,
    /** Not at all, so the cuts lie where they were asked for. */
    NONE
  }

  /**
   * The pair of like slope that lies nearest the two times. {@code sign} is −1 if the left sound
   * will be turned over.
   */
  static Crossings between(
      Audio left, int sign, double leftSeconds, Audio right, double rightSeconds) {
    int a = left.indexAt(leftSeconds);
    int b = right.indexAt(rightSeconds);
    for (Reach reach : List.of(Reach.NEAR, Reach.WIDE)) {
      int most =
          (int) Math.round((reach == Reach.NEAR ? NEAR_SECONDS : WIDE_SECONDS) * right.rate());
      Optional<Crossings> best =
          Stream.of(1, -1)
              .flatMap(
                  slope ->
                      nearest(left, a, most, slope * sign)
                          .boxed()
                          .flatMap(
                              x ->
                                  nearest(right, b, most, slope)
                                      .mapToObj(y -> new Crossings(x, y, reach))))
              .min(
                  Comparator.comparingInt(
                      pair -> Math.abs(pair.left - a) + Math.abs(pair.right - b)));
      if (best.isPresent()) {
        return best.get();
      }
    }
    return new Crossings(a, b, Reach.NONE);
  }

  private static IntStream nearest(Audio audio, int around, int most, int slope) {
    return IntStream.rangeClosed(0, 2 * most)
        .map(step -> around + (step % 2 == 0 ? step / 2 : -(step + 1) / 2))
        .filter(
            i ->
                i > 0
                    && i < audio.length()
                    && slope * audio.at(i - 1) < 0
                    && slope * audio.at(i) >= 0)
        .limit(1);
  }
}
