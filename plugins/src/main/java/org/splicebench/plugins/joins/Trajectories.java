package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.analysis.Side;
import org.splicebench.analysis.SpectralFeature;
import org.splicebench.analysis.Trajectory;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.joins.Flank;
import org.splicebench.joins.Inspection;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Ranks;

/**
 * Draws both sides' points, fits and tangents. What lies past the cut, and so is not heard, is
 * dimmed.
 */
record Trajectories(Inspection join, TrajectoryView view, TimeAxis axis, int height) {
  private static final double TANGENT_SECONDS = 0.012;
  private static final int CURVE_STEPS = 12;

  static Color colour(Side side) {
    return Palette.series(side == Side.LEFT ? 0 : 1);
  }

  /** LSFs are shown in kHz. */
  private double unit() {
    return view.feature() == SpectralFeature.LSF ? 1e-3 : 1;
  }

  Scale scale() {
    DoubleSummaryStatistics values =
        Stream.of(join.left(), join.right())
            .flatMapToDouble(
                flank ->
                    marks(flank)
                        .boxed()
                        .flatMapToDouble(
                            mark ->
                                IntStream.range(0, view.count())
                                    .mapToDouble(c -> frames(flank).get(mark, c) * unit())))
            .summaryStatistics();
    double margin = Math.max(0.02, 0.06 * (values.getMax() - values.getMin()));
    return new Scale(
        view.feature() == SpectralFeature.LSF ? "LSF (kHz)" : "MFCC (nepers)",
        values.getMin() - margin,
        values.getMax() + margin);
  }

  void paint(Graphics2D g, int highlighted) {
    Scale scale = scale();
    for (int c = 0; c < view.count(); c++) {
      for (Flank flank : List.of(join.left(), join.right())) {
        paint(g, scale, flank, c, highlighted < 0 || highlighted == c ? 1 : 0.35);
      }
    }
    if (highlighted >= 0) {
      g.setColor(Palette.translucent(Palette.background(), 0.85));
      g.fillRect(0, 0, axis.width(), g.getFontMetrics().getHeight());
      g.setColor(Palette.foreground());
      g.drawString(readout(highlighted), UIScale.scale(4), g.getFontMetrics().getAscent() + 1);
    }
  }

  /** The coefficient whose point is nearest, on the side that sounds there. */
  int nearest(int x, int y) {
    Flank flank = axis.seconds(x) <= 0 ? join.left() : join.right();
    int mark = flank.marks().nearest(flank.cut().seconds() + axis.seconds(x));
    double value = scale().value(y, height) / unit();
    return Ranks.least(
        IntStream.range(0, view.count())
            .mapToDouble(c -> Math.abs(frames(flank).get(mark, c) - value))
            .toArray(),
        1)[0];
  }

  private void paint(Graphics2D g, Scale scale, Flank flank, int c, double strength) {
    Color solid = Palette.translucent(colour(flank.side()), strength);
    Color dimmed = Palette.translucent(colour(flank.side()), 0.3 * strength);
    Frames frames = frames(flank);
    Trajectory fit = flank.trajectory();
    marks(flank)
        .forEach(
            mark -> {
              double radius =
                  UIScale.scale(mark >= fit.firstMark() && mark <= fit.lastMark() ? 2f : 1.3f);
              g.setColor(flank.sounds(flank.seconds(mark)) ? solid : dimmed);
              g.fill(
                  new Ellipse2D.Double(
                      axis.x(flank.seconds(mark)) - radius,
                      scale.y(frames.get(mark, c) * unit(), height) - radius,
                      2 * radius,
                      2 * radius));
            });
    DoubleUnaryOperator y = seconds -> scale.y(fit.value(frames, c, seconds) * unit(), height);
    g.setStroke(new BasicStroke(UIScale.scale(1.3f)));
    for (double end :
        new double[] {flank.seconds(fit.firstMark()), flank.seconds(fit.lastMark())}) {
      Path2D curve = new Path2D.Double();
      curve.moveTo(axis.x(0), y.applyAsDouble(0));
      for (int i = 1; i <= CURVE_STEPS; i++) {
        curve.lineTo(axis.x(end * i / CURVE_STEPS), y.applyAsDouble(end * i / CURVE_STEPS));
      }
      g.setColor(flank.sounds(end) ? solid : dimmed);
      g.draw(curve);
    }
    double reach = flank.side() == Side.LEFT ? -TANGENT_SECONDS : TANGENT_SECONDS;
    g.setColor(Palette.translucent(Palette.foreground(), 0.85 * strength));
    g.setStroke(new BasicStroke(UIScale.scale(1f)));
    g.draw(
        new Line2D.Double(
            axis.x(0),
            y.applyAsDouble(0),
            axis.x(reach),
            scale.y((fit.value(frames, c, 0) + reach * slope(flank, c)) * unit(), height)));
  }

  private String readout(int c) {
    boolean lsf = view.feature() == SpectralFeature.LSF;
    Function<Flank, String> side =
        flank ->
            Text.fixed(flank.trajectory().value(frames(flank), c, 0), lsf ? 0 : 2)
                + (lsf ? " Hz, " : ", ")
                + Text.fixed(slope(flank, c) / 1000, lsf ? 1 : 3)
                + (lsf ? " Hz/ms" : " /ms");
    return view.feature().coefficient(c)
        + "   left "
        + side.apply(join.left())
        + "   right "
        + side.apply(join.right());
  }

  private double slope(Flank flank, int c) {
    return flank.trajectory().derivative(frames(flank), 1)[c];
  }

  private Frames frames(Flank flank) {
    return flank.spectra().of(view.feature());
  }

  private IntStream marks(Flank flank) {
    return flank.marksBetween(axis.startSeconds(), axis.endSeconds());
  }
}
