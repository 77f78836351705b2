package org.splicebench.plugins.hybrid;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.hybrid.Course;
import org.splicebench.hybrid.Expansion;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.hybrid.HybridMaker;
import org.splicebench.hybrid.HybridSearch;
import org.splicebench.hybrid.HybridVoice;
import org.splicebench.hybrid.NaturalPhone;
import org.splicebench.hybrid.Residual;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/**
 * One phone of a take under both hybrids.
 *
 * @param real the target's own, if it came from a recording
 * @param chosen what the take's own system chose; for the HMM voice, what the compensated one would
 */
record PhoneStudy(
    String summary,
    Expansion plain,
    Expansion compensated,
    Expansion.Entry chosen,
    Optional<Course> real) {
  /** A phone that either system offers, with its distance in each; NaN where that leaves it out. */
  record Rival(NaturalPhone phone, int cluster, double plainDb, double compensatedDb) {}

  static PhoneStudy of(
      Synthesiser voice, Take take, Hybrid settings, int phone, Progress progress) {
    HybridSearch plain =
        HybridMaker.search(voice, take, settings.withMethod(Hybrid.Method.PLAIN), progress);
    HybridSearch compensated =
        HybridMaker.search(voice, take, settings.withMethod(Hybrid.Method.COMPENSATED), progress);
    HybridSearch own = settings.method() == Hybrid.Method.PLAIN ? plain : compensated;
    return new PhoneStudy(
        own.chosen().get(phone).phone().first().phone().shown()
            + ": join in "
            + Text.fixed(own.joinCosts().get(phone), 2)
            + ". Trained on "
            + HybridVoice.of(voice, progress).summary()
            + ".",
        plain.expansions().get(phone),
        compensated.expansions().get(phone),
        own.chosen().get(phone),
        HybridMaker.natural(voice, take, phone, progress));
  }

  List<Rival> rivals() {
    return Stream.concat(compensated.entries().stream(), plain.entries().stream())
        .map(
            entry ->
                new Rival(
                    entry.phone(),
                    1 + compensated.clusters().indexOf(entry.cluster()),
                    decibels(plain, entry.phone()),
                    decibels(compensated, entry.phone())))
        .distinct()
        .sorted(Comparator.comparingDouble(Rival::compensatedDb))
        .toList();
  }

  /**
   * Natural, generated and compensated, frame by frame, with each state stretched to a width of 1.
   */
  List<LineChart.Line> trajectories(int coefficient) {
    Residual residual = chosen.cluster().residual();
    return List.of(
        line(
            real.isPresent() ? "Natural" : "Natural (chosen)",
            0,
            real.orElse(chosen.phone().course()),
            coefficient,
            (state, share) -> 0),
        line("HMM", 1, plain.generated(), coefficient, (state, share) -> 0),
        line(
            "Compensated",
            2,
            plain.generated(),
            coefficient,
            (state, share) -> residual.at(state, share, coefficient)));
  }

  List<LineChart.Line> residualLines(int coefficient) {
    return IntStream.range(0, Course.STATES)
        .mapToObj(
            state ->
                LineChart.Line.of(
                    state == 0 ? "Its cluster's" : "",
                    () -> Palette.series(2),
                    LineChart.Style.SOLID,
                    state,
                    state + 1,
                    2,
                    x -> chosen.cluster().residual().at(state, x - state, coefficient)))
        .toList();
  }

  private static LineChart.Line line(
      String name,
      int series,
      Course course,
      int coefficient,
      ToDoubleBiFunction<Integer, Double> added) {
    List<Point2D> points = new ArrayList<>();
    for (int state = 0; state < Course.STATES; state++) {
      int from = course.edges().get(state);
      int length = course.edges().get(state + 1) - from;
      for (int t = 0; t < length; t++) {
        double share = (t + 0.5) / length;
        points.add(
            new Point2D.Double(
                state + share,
                course.frames().get(from + t, coefficient) + added.applyAsDouble(state, share)));
      }
    }
    return new LineChart.Line(name, () -> Palette.series(series), LineChart.Style.SOLID, points);
  }

  private static double decibels(Expansion expansion, NaturalPhone phone) {
    return expansion.entries().stream()
        .filter(entry -> entry.phone().equals(phone))
        .mapToDouble(Expansion.Entry::decibels)
        .findFirst()
        .orElse(Double.NaN);
  }
}
