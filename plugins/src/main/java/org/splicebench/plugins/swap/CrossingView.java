package org.splicebench.plugins.swap;

import java.awt.BorderLayout;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.signal.Audio;
import org.splicebench.swap.Splice;

/** The two waves around the cut: solid where they are heard, faint where they are not. */
final class CrossingView extends JPanel {
  private static final double REACH_SECONDS = 0.003;

  private final LineChart chart =
      new LineChart("crossings", "Time from the cut (ms)", "Amplitude (FS)");

  CrossingView() {
    super(new BorderLayout());
    add(chart);
  }

  /** The lines of a splice. Reading its sounds may take a while. */
  static List<LineChart.Line> lines(Splice splice) {
    Audio donor = splice.donor().recording().audio(splice.rate());
    Audio original = splice.original().recording().audio(splice.rate());
    int reach = (int) (REACH_SECONDS * splice.rate());
    IntToDoubleFunction left = i -> splice.sign() * donor.at(splice.atVowel().left() + i);
    IntToDoubleFunction right = i -> original.at(splice.atVowel().right() + i);
    return List.of(
        line("Donor", 0, LineChart.Style.SOLID, left, -reach, 0, splice.rate()),
        line("", 0, LineChart.Style.DASHED, left, 0, reach, splice.rate()),
        line("Original", 1, LineChart.Style.SOLID, right, -1, reach, splice.rate()),
        line("", 1, LineChart.Style.DASHED, right, -reach, -1, splice.rate()));
  }

  void display(List<LineChart.Line> lines) {
    chart.setLines(lines);
    chart.plot().setDomainZeroBaselineVisible(true);
    chart.plot().setRangeZeroBaselineVisible(true);
  }

  private static LineChart.Line line(
      String name,
      int series,
      LineChart.Style style,
      IntToDoubleFunction sample,
      int from,
      int to,
      int rate) {
    return new LineChart.Line(
        name,
        () -> Palette.series(series),
        style,
        IntStream.rangeClosed(from, to)
            .<Point2D>mapToObj(
                i -> new Point2D.Double(1000 * (i + 0.5) / rate, sample.applyAsDouble(i)))
            .toList());
  }
}
