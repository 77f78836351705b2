package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.Side;
import org.splicebench.api.Variable;
import org.splicebench.api.timeline.Axes;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.SpectrogramImage;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Sketch;
import org.splicebench.api.ui.Text;
import org.splicebench.joins.CutSearch;
import org.splicebench.joins.Flank;
import org.splicebench.joins.Inspection;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;

/**
 * Both waveforms, the spectrogram and the trajectories on one time axis. A cut is moved by dragging
 * in its waveform.
 */
final class JoinPlot extends Sketch {
  private static final double[] ROW_EDGES = {0, 0.17, 0.34, 0.54, 1};
  private static final int SPECTROGRAM = 2;
  private static final int TRAJECTORIES = 3;
  private static final double TOP_HZ = 5000;

  /** The cut of one side as the pointer would put it. */
  private record Drag(Side side, int mark, CutSearch.Move move, double cost) {}

  private final Variable<Optional<Pointed>> pointed;
  private final SpectrogramImage spectrogram = new SpectrogramImage();
  private @Nullable Inspection join;
  private TrajectoryView view = TrajectoryView.ALL.get(0);
  private CutSearch.Move move = CutSearch.Move.NONE;
  private Map<CutSearch.Move, Double> cutCosts = Map.of();
  private Optional<Drag> drag = Optional.empty();

  JoinPlot(
      Variable<Optional<Pointed>> pointed, Consumer<CutSearch.Move> moved, Consumer<Audio> play) {
    super("join plot");
    this.pointed = pointed;
    pointed.watch(at -> repaint());
    MouseAdapter mouse = new Mouse(moved, play);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void setJoin(Inspection shown, TrajectoryView coefficients) {
    join = shown;
    view = coefficients;
    repaint();
  }

  /**
   * Gives the cuts' present move and the costs of the others; with none, the cuts cannot be
   * dragged.
   */
  void setCutCosts(CutSearch.Move present, Map<CutSearch.Move, Double> costs) {
    move = present;
    cutCosts = costs;
  }

  @Override
  protected void draw(Graphics2D g) {
    Inspection shown = join;
    if (shown == null) {
      return;
    }
    TimeAxis axis = axis(shown);
    Audio joined = shown.joined();
    double peak =
        Stream.of(shown.left(), shown.right())
            .mapToDouble(
                flank ->
                    flank
                        .audio()
                        .between(
                            flank.cut().seconds() + axis.startSeconds(),
                            flank.cut().seconds() + axis.endSeconds())
                        .peak())
            .max()
            .orElseThrow();
    Scale level =
        new Scale("Amplitude (FS)", -1.15 * Math.max(peak, 1e-3), 1.15 * Math.max(peak, 1e-3));
    for (Side side : Side.values()) {
      int sign = shown.on(side).marks().polarity() * shown.left().marks().polarity();
      paintRow(
          g,
          waveRow(side),
          level,
          row ->
              FlankWave.paint(row, shown.on(side), sign, axis, level, row(waveRow(side)).height));
    }
    double topHz = Math.min(TOP_HZ, joined.rate() / 2.0);
    TimeAxis inJoined =
        new TimeAxis(
            shown.joinSeconds() + axis.startSeconds(),
            shown.joinSeconds() + axis.endSeconds(),
            axis.width());
    paintRow(
        g,
        SPECTROGRAM,
        new Scale("Frequency (kHz)", 0, topHz / 1000),
        row ->
            spectrogram.paint(
                row,
                joined,
                Math.max(1e-3, joined.peak()),
                0.005,
                inJoined,
                topHz,
                row(SPECTROGRAM).height));
    Trajectories trajectories = trajectories(shown);
    paintRow(
        g,
        TRAJECTORIES,
        trajectories.scale(),
        row -> trajectories.paint(row, pointed.get().map(Pointed::index).orElse(-1)));
    Rectangle last = row(TRAJECTORIES);
    Axes.paintRuler(
        g,
        new TimeAxis(1000 * axis.startSeconds(), 1000 * axis.endSeconds(), axis.width()),
        "Time from cut (ms)",
        last.x,
        last.y + last.height);
    g.setColor(Palette.translucent(Palette.join(), 0.8));
    g.fillRect(last.x + axis.pixel(0), 0, 1, last.y + last.height);
    if (!Figure.isExport(g)) {
      Stream.of(Side.values()).forEach(side -> paintHandle(g, side, last.x + axis.pixel(0)));
    }
    drag.ifPresent(
        now -> paintDrag(g, now, last.x + axis.pixel(shown.on(now.side()).seconds(now.mark()))));
  }

  @Override
  public List<Data> data() {
    Inspection shown = join;
    if (shown == null) {
      return List.of();
    }
    TimeAxis axis = axis(shown);
    List<List<Object>> points = new ArrayList<>();
    List<List<Object>> samples = new ArrayList<>();
    for (Flank flank : List.of(shown.left(), shown.right())) {
      String side = flank.side().name().toLowerCase(Locale.ROOT);
      Frames frames = flank.spectra().of(view.feature());
      flank
          .marksBetween(axis.startSeconds(), axis.endSeconds())
          .forEach(
              mark ->
                  IntStream.range(0, frames.width())
                      .forEach(
                          c ->
                              points.add(
                                  List.of(
                                      side,
                                      view.feature().coefficient(c),
                                      flank.seconds(mark),
                                      (double) frames.get(mark, c),
                                      mark < flank.trajectory().firstMark()
                                              || mark > flank.trajectory().lastMark()
                                          ? ""
                                          : flank
                                              .trajectory()
                                              .value(frames, c, flank.seconds(mark))))));
      Audio audio = flank.audio();
      int cut = audio.indexAt(flank.cut().seconds());
      IntStream.range(
              (int) (axis.startSeconds() * audio.rate()), (int) (axis.endSeconds() * audio.rate()))
          .forEach(
              i ->
                  samples.add(
                      List.of(side, i / (double) audio.rate(), (double) audio.at(cut + i))));
    }
    return List.of(
        new Data(
            "trajectories",
            List.of("side", "coefficient", "time_from_cut_s", "measured", "fitted"),
            points),
        new Data("waveforms", List.of("side", "time_from_cut_s", "amplitude"), samples));
  }

  private void paintRow(Graphics2D g, int index, Scale scale, Consumer<Graphics2D> content) {
    Rectangle row = row(index);
    Graphics2D own = (Graphics2D) g.create(row.x, row.y, row.width, row.height);
    content.accept(own);
    own.dispose();
    Axes.paintScale(g, scale, row, true);
    g.setColor(Palette.faint());
    g.fillRect(0, row.y + row.height, getWidth(), 1);
  }

  private void paintHandle(Graphics2D g, Side side, int x) {
    Rectangle row = row(waveRow(side));
    g.setColor(Palette.join());
    g.fillRoundRect(
        x - UIScale.scale(2),
        row.y + row.height / 2 - UIScale.scale(9),
        UIScale.scale(5),
        UIScale.scale(18),
        4,
        4);
  }

  private void paintDrag(Graphics2D g, Drag now, int x) {
    Rectangle row = row(waveRow(now.side()));
    int periods = now.move().on(now.side()) - move.on(now.side());
    String label =
        " "
            + (periods > 0 ? "+" : "")
            + Text.fixed(periods, 0)
            + (Math.abs(periods) == 1 ? " period" : " periods")
            + ": cost "
            + Text.fixed(now.cost(), 2)
            + " ";
    FontMetrics metrics = g.getFontMetrics();
    int left = Math.min(x, getWidth() - metrics.stringWidth(label));
    g.setColor(Palette.foreground());
    g.fillRect(x - 1, row.y, 2, row.height);
    g.fillRect(left, row.y, metrics.stringWidth(label), metrics.getHeight());
    g.setColor(Palette.background());
    g.drawString(label, left, row.y + metrics.getAscent());
  }

  private Rectangle row(int index) {
    int height = getHeight() - UIScale.scale(Axes.RULER);
    int top = (int) (ROW_EDGES[index] * height);
    int left = UIScale.scale(Axes.MARGIN);
    return new Rectangle(
        left,
        top,
        Math.max(1, getWidth() - left - UIScale.scale(10)),
        Math.max(1, (int) (ROW_EDGES[index + 1] * height) - top - 1));
  }

  /** Wide enough for both fits, and a little more. */
  private TimeAxis axis(Inspection shown) {
    double reach =
        Stream.of(shown.left(), shown.right())
            .mapToDouble(
                flank ->
                    Math.max(
                        -flank.seconds(flank.trajectory().firstMark()),
                        flank.seconds(flank.trajectory().lastMark())))
            .max()
            .orElseThrow();
    double span = Math.max(0.04, 1.25 * reach);
    return new TimeAxis(-span, span, row(0).width);
  }

  private Trajectories trajectories(Inspection shown) {
    return new Trajectories(
        shown, view.including(pointed.get()), axis(shown), row(TRAJECTORIES).height);
  }

  private static int waveRow(Side side) {
    return side == Side.LEFT ? 0 : 1;
  }

  private Optional<Side> sideAt(Point point) {
    return Stream.of(Side.values()).filter(side -> row(waveRow(side)).contains(point)).findFirst();
  }

  /** The possible cut nearest to one that is dragged by some pixels. */
  private Optional<Drag> dragTo(Inspection shown, Side side, int pixels) {
    Flank flank = shown.on(side);
    double seconds = axis(shown).seconds(axis(shown).x(0) + pixels);
    return cutCosts.entrySet().stream()
        .filter(entry -> entry.getKey().equals(move.with(side, entry.getKey().on(side))))
        .map(
            entry ->
                new Drag(
                    side,
                    flank.cut().mark() + entry.getKey().on(side) - move.on(side),
                    entry.getKey(),
                    entry.getValue()))
        .filter(one -> one.mark() >= 0 && one.mark() < flank.marks().count())
        .min(Comparator.comparingDouble(one -> Math.abs(flank.seconds(one.mark()) - seconds)));
  }

  private final class Mouse extends MouseAdapter {
    private final Consumer<CutSearch.Move> moved;
    private final Consumer<Audio> play;
    private Point pressed = new Point();

    Mouse(Consumer<CutSearch.Move> moved, Consumer<Audio> play) {
      this.moved = moved;
      this.play = play;
    }

    @Override
    public void mousePressed(MouseEvent event) {
      pressed = event.getPoint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      Inspection shown = join;
      if (shown != null && (drag.isPresent() || Math.abs(event.getX() - pressed.x) > 3)) {
        drag = sideAt(pressed).flatMap(side -> dragTo(shown, side, event.getX() - pressed.x));
        repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      Inspection shown = join;
      if (drag.isPresent()) {
        moved.accept(drag.get().move());
      } else if (shown != null) {
        play.accept(
            sideAt(pressed).map(side -> shown.on(side).heard()).orElse(shown.joined()).faded());
      }
      drag = Optional.empty();
      repaint();
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      Rectangle row = row(TRAJECTORIES);
      boolean onWave = sideAt(event.getPoint()).isPresent();
      setCursor(
          Cursor.getPredefinedCursor(onWave ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR));
      setToolTipText(
          onWave ? "Drag to move this side's cut by pitch periods. Click to hear the side." : null);
      pointed.set(
          Optional.ofNullable(join)
              .filter(shown -> row.contains(event.getPoint()))
              .map(
                  shown ->
                      new Pointed(
                          view.feature(),
                          new Trajectories(shown, view, axis(shown), row.height)
                              .nearest(event.getX() - row.x, event.getY() - row.y))));
    }

    @Override
    public void mouseExited(MouseEvent event) {
      pointed.set(Optional.empty());
    }
  }
}
