package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.splicebench.Memo;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.timeline.Axes;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Sketch;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Stage;
import org.splicebench.app.model.Transport;
import org.splicebench.app.model.Viewport;
import org.splicebench.signal.Audio;

/**
 * Tracks on one time axis. They are drawn into an image that lasts until the scene or the view
 * changes; the selection and the playback cursor are drawn over it.
 */
public final class Timeline extends JComponent implements Figure {
  private static final int CURSOR_MILLIS = 16;

  /** An export is at least this large, however little room the window leaves. */
  private static final int FIGURE_WIDTH = 1000;

  private static final int FIGURE_HEIGHT = 480;

  private final Stage stage;
  private final Transport transport;
  private final Watched<Integer> activeTier;
  private final Map<Track, Watched<Boolean>> tracks = new LinkedHashMap<>();
  private final Variable<String> readout = new Variable<>("");
  private final Memo<Audio, Peaks> peaks = Memo.ofLast(2);
  private final Function<String, Watched<Boolean>> switches;
  private @Nullable Rows rows;
  private @Nullable BufferedImage image;
  private boolean stale = true;

  /** {@code switches} gives, for a track's title, the switch that shows it. */
  public Timeline(Desk desk, TimelineOptions options, Function<String, Watched<Boolean>> switches) {
    this.stage = desk.stage();
    this.transport = desk.transport();
    this.switches = switches;
    activeTier = desk.labelEditor().tier();
    activeTier.watch(tier -> repaint());
    setName("timeline");
    setOpaque(true);
    setFocusable(true);
    Function<Audio, Peaks> peaksOf = audio -> peaks.get(audio, () -> new Peaks(audio));
    List.of(new UnitTrack(), new WaveformTrack(peaksOf), new SpectrogramTrack(options, peaksOf))
        .forEach(this::addTrack);
    List.of(options.pitch(), options.formants(), options.narrowBand())
        .forEach(option -> option.watch(on -> redraw()));
    stage
        .revision()
        .watch(
            revision -> {
              if (stage.scene().isEmpty()) {
                readout.set("");
              }
              repaint();
            });
    TimelineMouse mouse = new TimelineMouse(this, desk, readout);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    Timer cursor = new Timer(CURSOR_MILLIS, event -> followCursor());
    desk.player()
        .playing()
        .watch(
            playing -> {
              if (playing.isPresent()) {
                cursor.start();
              } else {
                cursor.stop();
              }
              repaint();
            });
  }

  public void addTrack(Track track) {
    Watched<Boolean> shown = switches.apply(track.title());
    tracks.put(track, shown);
    shown.watch(on -> redraw());
    track.onChange(this::redraw);
  }

  /** What lies under the pointer. */
  public Watched<String> readout() {
    return readout;
  }

  /** The point of the named track at a time. */
  public Point pointAt(String track, double seconds) {
    Rows now = rows().orElseThrow();
    Rows.Row row =
        now.rows().stream()
            .filter(one -> one.track().title().equals(track))
            .findFirst()
            .orElseThrow();
    return new Point(now.left() + now.axis().pixel(seconds), row.top() + row.height() / 2);
  }

  @Override
  public void updateUI() {
    redraw();
  }

  /** The layout for the present scene, view and size. */
  Optional<Rows> rows() {
    return rows(getSize());
  }

  @Override
  public Optional<Dimension> figureSize() {
    return Optional.of(
        new Dimension(
            Math.max(getWidth(), UIScale.scale(FIGURE_WIDTH)),
            Math.max(getHeight(), UIScale.scale(FIGURE_HEIGHT))));
  }

  @Override
  public void paintFigure(Graphics2D g) {
    figureSize().flatMap(this::rows).ifPresent(now -> paintTracks(g, now));
  }

  @Override
  public List<Data> data() {
    return stage.scene().map(SceneData::of).orElse(List.of());
  }

  private Optional<Rows> rows(Dimension size) {
    return stage
        .scene()
        .map(
            scene -> {
              List<Track> shown = new ArrayList<>(TierTrack.of(scene));
              tracks.forEach(
                  (track, on) -> {
                    if (on.get() && track.shows(scene)) {
                      shown.add(track);
                    }
                  });
              return Rows.of(scene, shown, stage.viewport(), size.width, size.height);
            });
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    rows()
        .ifPresentOrElse(
            now -> {
              BufferedImage drawn = drawn(now, g.getTransform().getScaleX());
              g.drawImage(
                  drawn,
                  AffineTransform.getScaleInstance(
                      1 / g.getTransform().getScaleX(), 1 / g.getTransform().getScaleX()),
                  null);
              g.clipRect(now.left(), 0, now.axis().width() + 1, getHeight());
              g.translate(now.left(), 0);
              paintActiveTier(g, now);
              paintSelection(g, now);
              paintCursor(g, now);
            },
            () -> {
              g.setColor(Palette.background());
              g.fillRect(0, 0, getWidth(), getHeight());
            });
    g.dispose();
  }

  private void redraw() {
    stale = true;
    repaint();
  }

  private BufferedImage drawn(Rows now, double density) {
    int width = (int) Math.ceil(getWidth() * density);
    int height = (int) Math.ceil(getHeight() * density);
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      stale = true;
    }
    if (stale
        || rows == null
        || !rows.scene().contours().equals(now.scene().contours())
        || !rows.scene().annotation().equals(now.scene().annotation())
        || !rows.axis().equals(now.axis())) {
      Graphics2D g = image.createGraphics();
      g.scale(density, density);
      Sketch.prepare(g, getWidth(), getHeight());
      paintTracks(g, now);
      g.dispose();
      rows = now;
      stale = false;
    }
    return image;
  }

  private static void paintTracks(Graphics2D g, Rows now) {
    for (Rows.Row row : now.rows()) {
      Graphics2D own =
          (Graphics2D) g.create(now.left(), row.top(), now.axis().width(), row.height());
      row.track().paint(own, now.view(row));
      own.dispose();
      paintMargins(g, now, row);
      g.setColor(Palette.faint());
      g.fillRect(0, row.top() + row.height(), 2 * now.left() + now.axis().width(), 1);
    }
    g.fillRect(now.left() - 1, 0, 1, now.bottom());
    g.fillRect(now.left() + now.axis().width(), 0, 1, now.bottom());
    Axes.paintRuler(g, now.axis(), "Time (s)", now.left(), now.bottom());
  }

  private static void paintMargins(Graphics2D g, Rows now, Rows.Row row) {
    List<Scale> scales = row.track().scales(now.scene());
    if (scales.isEmpty()) {
      g.setColor(Palette.muted());
      Text.drawCentred(g, row.track().title(), 2, row.top(), now.left() - 4, row.height());
    }
    for (int side = 0; side < Math.min(2, scales.size()); side++) {
      Axes.paintScale(
          g,
          scales.get(side),
          new Rectangle(now.left(), row.top(), now.axis().width(), row.height()),
          side == 0);
    }
  }

  /**
   * The boundaries of the tier that is being corrected run through the sound, where there is room.
   */
  private void paintActiveTier(Graphics2D g, Rows now) {
    for (Rows.Row row : now.rows()) {
      if (now.scene().synthesis().isEmpty()
          && row.track() instanceof TierTrack track
          && track.index() == activeTier.get()) {
        track.paintActive(g, now, row);
      }
    }
  }

  private void paintSelection(Graphics2D g, Rows now) {
    Focus focus = stage.focus();
    if (focus.equals(Focus.NONE)) {
      return;
    }
    int start = now.axis().pixel(focus.startSeconds());
    int end = now.axis().pixel(focus.endSeconds());
    g.setColor(Palette.translucent(Palette.accent(), 0.16));
    g.fillRect(start, 0, end - start, now.bottom());
    g.setColor(Palette.translucent(Palette.accent(), 0.7));
    g.fillRect(start, 0, 1, now.bottom());
    g.fillRect(end, 0, 1, now.bottom());
    now.scene()
        .synthesis()
        .filter(synthesis -> focus.hasUnit())
        .ifPresent(
            synthesis -> {
              g.setColor(Palette.accent());
              now.rows().stream()
                  .filter(row -> row.track() instanceof UnitTrack)
                  .forEach(
                      row -> {
                        int left =
                            now.axis().pixel(synthesis.rendering().startSeconds(focus.slot()));
                        g.setStroke(new BasicStroke(UIScale.scale(2f)));
                        g.drawRect(
                            left,
                            row.top() + 1,
                            now.axis().pixel(synthesis.rendering().endSeconds(focus.slot())) - left,
                            row.height() - 2);
                      });
              // Only through the sound: the labels and the cost stay readable.
              g.setColor(Palette.join());
              now.rows().stream()
                  .filter(
                      row ->
                          focus.hasJoin()
                              && (row.track() instanceof WaveformTrack
                                  || row.track() instanceof SpectrogramTrack))
                  .forEach(
                      row ->
                          g.fillRect(
                              now.axis().pixel(synthesis.rendering().joinSeconds(focus.join()))
                                  - UIScale.scale(1),
                              row.top(),
                              UIScale.scale(3),
                              row.height()));
            });
  }

  private void paintCursor(Graphics2D g, Rows now) {
    transport
        .cursorSeconds()
        .ifPresent(
            seconds -> {
              g.setColor(Palette.series(2));
              g.fillRect(now.axis().pixel(seconds) - 1, 0, UIScale.scale(2), getHeight());
            });
  }

  /**
   * Turns the page when the cursor runs off it, except in a loop, where the user is looking
   * closely.
   */
  private void followCursor() {
    transport
        .cursorSeconds()
        .ifPresent(
            seconds -> {
              Viewport view = stage.viewport();
              if (!transport.looping().get()
                  && view.seconds() > 0.5
                  && seconds > view.endSeconds()) {
                stage.setViewport(view.movedBy(seconds - view.startSeconds()));
              }
              repaint();
            });
  }
}
