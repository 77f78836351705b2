package org.splicebench.plugins.joins;

import java.awt.BorderLayout;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Side;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.joins.FormantPair;
import org.splicebench.joins.Inspection;

/** The spectral envelopes on both sides of a cut, with their formants named. */
final class Envelopes extends JPanel {
  private final LineChart chart = new LineChart("envelopes", "Frequency (kHz)", "Envelope (dB)");

  private @Nullable Runnable shown;

  Envelopes() {
    super(new BorderLayout());
    chart.plot().getRangeAxis().setUpperMargin(0.25);
    chart.plot().getRangeAxis().setLowerMargin(0.1);
    add(chart);
  }

  /** The names take the theme's colours. */
  @Override
  public void updateUI() {
    super.updateUI();
    if (shown != null) {
      shown.run();
    }
  }

  void display(Inspection join, int rate) {
    double topKhz = Math.min(Analysis.RATE, rate) / 2000.0;
    chart.setLines(
        Stream.of(Side.values())
            .map(
                side ->
                    LineChart.Line.of(
                        side == Side.LEFT ? "Left" : "Right",
                        () -> Trajectories.colour(side),
                        LineChart.Style.SOLID,
                        0,
                        topKhz,
                        200,
                        khz -> decibels(join, side, khz)))
            .toList());
    shown = () -> display(join, rate);
    chart.plot().clearAnnotations();
    for (FormantPair formant : join.formants()) {
      double left = decibels(join, Side.LEFT, formant.left().hz() / 1000);
      double right = decibels(join, Side.RIGHT, formant.right().hz() / 1000);
      name(formant.name(), Side.LEFT, formant.left().hz() / 1000, left, left >= right);
      name(formant.name(), Side.RIGHT, formant.right().hz() / 1000, right, right > left);
    }
  }

  /** The lower of two peaks is named from below, so that the names never meet. */
  private void name(String name, Side side, double khz, double decibels, boolean above) {
    XYTextAnnotation label = new XYTextAnnotation(name, khz, decibels);
    label.setFont(Text.small());
    label.setPaint(Trajectories.colour(side));
    label.setBackgroundPaint(Palette.translucent(Palette.background(), 0.75));
    label.setTextAnchor(above ? TextAnchor.BOTTOM_CENTER : TextAnchor.TOP_CENTER);
    chart.plot().addAnnotation(label);
  }

  private static double decibels(Inspection join, Side side, double khz) {
    return (side == Side.LEFT ? join.leftEnvelope() : join.rightEnvelope())
        .decibelsAt(2000 * Math.PI * khz / Analysis.RATE);
  }
}
