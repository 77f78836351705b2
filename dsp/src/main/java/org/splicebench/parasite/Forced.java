package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.splicebench.Progress;
import org.splicebench.learn.BestPath;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.Network;
import org.splicebench.learn.Search;
import org.splicebench.signal.Frames;

/**
 * A parasite forced into one boundary, with the phones around it aligned anew.
 *
 * @param gain how much likelier this path is than the best without the parasite, on a compressed
 *     scale
 */
record Forced(double gain, double startSeconds, double endSeconds) {
  /** Frames overlap by three quarters. */
  private static final Search SEARCH = new Search(0.25, 300);

  private static final double MOST_SIDE_SECONDS = 0.4;

  static String model(Kind kind) {
    return "+" + kind.name();
  }

  /**
   * The rivals that may lie at the boundary too are alternatives to it. Empty if there is no room.
   */
  static Optional<Forced> at(
      Heard heard, int boundary, Kind kind, List<Kind> rivals, HmmSet models) {
    Speech speech = heard.speech();
    int first = boundary - (speech.segment(boundary - 1).isPause() ? 1 : 2);
    int last = boundary + (speech.segment(boundary).isPause() ? 0 : 1);
    double time = speech.segment(boundary).startSeconds();
    double start = Math.max(speech.segment(first).startSeconds(), time - MOST_SIDE_SECONDS);
    double end = Math.min(speech.segment(last).endSeconds(), time + MOST_SIDE_SECONDS);
    List<Network.Branch> others = new ArrayList<>(List.of(Network.Branch.of()));
    rivals.stream()
        .filter(
            rival ->
                !rival.name().equals(kind.name())
                    && rival.mayLie(speech.segment(boundary - 1), speech.segment(boundary)))
        .forEach(rival -> others.add(Network.Branch.of(model(rival))));
    Frames frames = heard.between(start, end);
    Function<List<Network.Branch>, Optional<BestPath>> search =
        between -> {
          List<List<Network.Branch>> slots = new ArrayList<>();
          for (int i = first; i <= last; i++) {
            if (i == boundary) {
              slots.add(between);
            }
            Segment segment = speech.segment(i);
            Network.Branch own = Network.Branch.of(PhoneModels.nameOf(segment, models));
            slots.add(
                segment.isPause() || segment.endSeconds() <= start || segment.startSeconds() >= end
                    ? List.of(own, Network.Branch.of())
                    : List.of(own));
          }
          return BestPath.through(new Network(slots), models, frames, SEARCH, Progress.NONE);
        };
    return search
        .apply(List.of(Network.Branch.of(model(kind))))
        .map(
            with -> {
              BestPath.Segment own =
                  with.segments().stream()
                      .filter(one -> one.node().model().equals(model(kind)))
                      .findFirst()
                      .orElseThrow();
              double gain = with.score() - search.apply(others).orElseThrow().score();
              int offset = Heard.frameAt(start);
              return new Forced(
                  FastMath.asinh(gain / 5),
                  (offset + own.from()) * Heard.STEP_SECONDS,
                  (offset + own.to()) * Heard.STEP_SECONDS);
            });
  }

  double middleSeconds() {
    return (startSeconds + endSeconds) / 2;
  }
}
