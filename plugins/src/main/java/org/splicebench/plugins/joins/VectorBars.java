package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.SpectralFeature;
import org.splicebench.api.Variable;
import org.splicebench.api.timeline.Axes;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Sketch;
import org.splicebench.api.ui.Text;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralSettings;

/** The join vector as bars, before PCA and after it. Pale bars are not part of the take's cost. */
final class VectorBars extends Sketch {
  private static final int CAPTION = 14;

  private record Bar(
      double value, Color colour, boolean counts, Pointed coefficient, String name) {}

  private final Variable<Optional<Pointed>> pointed;
  private @Nullable Costing costing;
  private String reading = "";

  VectorBars(Variable<Optional<Pointed>> pointed) {
    super("join vector");
    this.pointed = pointed;
    pointed.watch(at -> repaint());
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            point(barAt(event.getPoint()));
          }

          @Override
          public void mouseExited(MouseEvent event) {
            point(Optional.empty());
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void setCosting(@Nullable Costing shown) {
    costing = shown;
    repaint();
  }

  @Override
  protected void draw(Graphics2D g) {
    Costing shown = costing;
    if (shown == null) {
      g.setColor(Palette.muted());
      Text.drawCentred(g, "Measuring the corpus's joins…", 0, 0, getWidth(), getHeight());
      return;
    }
    paintBars(g, before(shown), plot(0), reading.isEmpty() ? "Join vector, left − right" : reading);
    SpectralSettings settings = shown.rotated().settings();
    paintBars(
        g,
        after(shown),
        plot(1),
        settings.pca()
            ? "After PCA: "
                + settings.kept(shown.rotated().size())
                + " of "
                + shown.rotated().size()
                + " components"
                + (settings.whiten() ? ", whitened" : "")
            : "As principal components (not in use)");
    Rectangle top = plot(0);
    boolean crowded = shown.shown().parts().size() > 4;
    for (JoinSpace.Part part : shown.shown().parts()) {
      int left = top.x + top.width * part.offset() / shown.shown().size();
      g.setColor(Palette.faint());
      g.fillRect(left, top.y, 1, top.height + UIScale.scale(CAPTION));
      g.setColor(Palette.muted());
      Text.drawCentred(
          g,
          crowded ? part.block().kind().symbol() : part.block().info().label(),
          left,
          top.y + top.height,
          top.width * part.block().size() / shown.shown().size(),
          UIScale.scale(CAPTION));
    }
  }

  @Override
  public List<Data> data() {
    return List.of(
        new Data(
            "join vector",
            List.of("element", "spreads", "in_cost"),
            Stream.ofNullable(costing)
                .flatMap(shown -> Stream.concat(before(shown).stream(), after(shown).stream()))
                .map(bar -> List.<Object>of(bar.name(), bar.value(), bar.counts()))
                .toList()));
  }

  private void paintBars(Graphics2D g, List<Bar> bars, Rectangle plot, String caption) {
    double reach =
        Math.max(
            0.1, 1.05 * bars.stream().mapToDouble(bar -> Math.abs(bar.value())).max().orElse(0));
    Scale scale = new Scale("Spreads", -reach, reach);
    Axes.paintScale(g, scale, plot, true);
    g.setColor(Palette.foreground());
    g.drawString(caption, plot.x, plot.y - 2);
    g.setColor(Palette.faint());
    g.fillRect(plot.x, plot.y + plot.height / 2, plot.width, 1);
    double width = plot.width / (double) bars.size();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      if (pointed.get().equals(Optional.of(bar.coefficient()))) {
        g.setColor(Palette.accent());
        g.draw(
            new Rectangle2D.Double(plot.x + i * width - 1.5, plot.y, 0.8 * width + 2, plot.height));
      }
      double y = scale.y(bar.value(), plot.height);
      g.setColor(bar.counts() ? bar.colour() : Palette.tint(bar.colour(), 0.55));
      g.fill(
          new Rectangle2D.Double(
              plot.x + i * width,
              plot.y + Math.min(y, plot.height / 2.0),
              0.8 * width,
              Math.abs(y - plot.height / 2.0)));
    }
  }

  private static List<Bar> before(Costing shown) {
    return shown.shown().parts().stream()
        .flatMap(
            part ->
                IntStream.range(0, part.block().size())
                    .mapToObj(
                        i ->
                            new Bar(
                                shown.vector().get(part.offset() + i),
                                Palette.ofCost(part.block().info().name()),
                                shown.enabled().contains(part.block()),
                                new Pointed(part.block().feature(), i),
                                part.block().feature().coefficient(i)
                                    + " "
                                    + part.block().kind().symbol())))
        .toList();
  }

  /** A component points at the coefficient that weighs most in it. */
  private static List<Bar> after(Costing shown) {
    JoinSpace space = shown.rotated();
    return IntStream.range(0, space.size())
        .mapToObj(
            k -> {
              int element = space.pca().mainElement(k);
              JoinSpace.Part part =
                  space.parts().stream()
                      .filter(one -> one.offset() <= element)
                      .reduce((a, b) -> b)
                      .orElseThrow();
              SpectralFeature feature = part.block().feature();
              return new Bar(
                  shown.components().get(k),
                  Palette.tint(Palette.foreground(), 0.75),
                  space.settings().pca() && k < space.settings().kept(space.size()),
                  new Pointed(feature, element - part.offset()),
                  "PC "
                      + (k + 1)
                      + ", mostly "
                      + feature.coefficient(element - part.offset())
                      + " "
                      + part.block().kind().symbol());
            })
        .toList();
  }

  private Rectangle plot(int row) {
    int caption = UIScale.scale(CAPTION);
    int height = Math.max(1, (getHeight() - 3 * caption - 6) / 2);
    int left = UIScale.scale(Axes.MARGIN);
    return new Rectangle(
        left,
        caption + row * (height + 2 * caption + 2),
        Math.max(1, getWidth() - left - 6),
        height);
  }

  private Optional<Bar> barAt(Point point) {
    return Optional.ofNullable(costing)
        .flatMap(
            shown ->
                IntStream.of(0, 1)
                    .filter(row -> plot(row).contains(point))
                    .mapToObj(
                        row -> {
                          List<Bar> bars = row == 0 ? before(shown) : after(shown);
                          return bars.get((point.x - plot(row).x) * bars.size() / plot(row).width);
                        })
                    .findFirst());
  }

  private void point(Optional<Bar> bar) {
    reading = bar.map(one -> one.name() + ": " + Text.fixed(one.value(), 2)).orElse("");
    pointed.set(bar.map(Bar::coefficient));
    repaint();
  }
}
