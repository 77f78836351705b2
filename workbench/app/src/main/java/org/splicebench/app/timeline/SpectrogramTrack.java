package org.splicebench.app.timeline;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.splicebench.Memo;
import org.splicebench.analysis.Contours;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.SpectrogramImage;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.signal.Audio;

/** The spectrogram, with F0 and formants over it. */
final class SpectrogramTrack implements Track {
  private static final double TOP_HZ = 8000;
  private static final double BROAD_SECONDS = 0.005;
  private static final double NARROW_SECONDS = 0.03;
  private static final int FORMANTS_SHOWN = 4;

  private final TimelineOptions options;
  private final Function<Audio, Peaks> peaks;
  private final SpectrogramImage image = new SpectrogramImage();

  /** Kept, since finding it reads every frame of what may be an hour. */
  private final Memo<PitchTrack, Scale> pitchScales = Memo.ofLast(1);

  SpectrogramTrack(TimelineOptions options, Function<Audio, Peaks> peaks) {
    this.options = options;
    this.peaks = peaks;
  }

  @Override
  public String title() {
    return "Spectrogram";
  }

  @Override
  public double stretch() {
    return 1.6;
  }

  @Override
  public List<Scale> scales(Scene scene) {
    Scale frequency = new Scale("Frequency (kHz)", 0, topHz(scene) / 1000);
    return options.pitch().get() ? List.of(frequency, pitchScale(scene)) : List.of(frequency);
  }

  @Override
  public void paint(Graphics2D g, TrackView view) {
    Audio audio = view.scene().audio();
    image.paint(
        g,
        audio,
        peaks.apply(audio).peak(),
        options.narrowBand().get() ? NARROW_SECONDS : BROAD_SECONDS,
        view.axis(),
        topHz(view.scene()),
        view.height());
    if (options.formants().get()) {
      paintFormants(g, view);
    }
    if (options.pitch().get()) {
      paintPitch(g, view);
    }
  }

  @Override
  public String describe(TrackView view, double x, double y) {
    Contours contours = view.scene().contours();
    double seconds = view.axis().seconds(x);
    StringBuilder text =
        new StringBuilder(
            Text.fixed(1000 * scales(view.scene()).get(0).value(y, view.height()), 0) + " Hz");
    if (contours.pitch().hzAt(seconds) > 0) {
      text.append("   F0 ").append(Text.fixed(contours.pitch().hzAt(seconds), 0));
      for (int f = 0; f < 3; f++) {
        float hz = contours.formantsHz().get(contours.rowAt(seconds), f);
        text.append(hz > 0 ? ", F" + (f + 1) + " " + Text.fixed(hz, 0) : "");
      }
      text.append(" Hz");
    }
    return text.toString();
  }

  private static double topHz(Scene scene) {
    return Math.min(TOP_HZ, scene.audio().rate() / 2.0);
  }

  private Scale pitchScale(Scene scene) {
    PitchTrack pitch = scene.contours().pitch();
    return pitchScales.get(
        pitch,
        () -> {
          boolean high = IntStream.range(0, pitch.frames()).anyMatch(i -> pitch.hz(i) > 400);
          return new Scale("F0 (Hz)", 0, high ? 600 : 400);
        });
  }

  private static void paintFormants(Graphics2D g, TrackView view) {
    Contours contours = view.scene().contours();
    Scale scale = new Scale("", 0, topHz(view.scene()));
    int first = contours.rowAt(view.axis().startSeconds());
    int last = contours.rowAt(view.axis().endSeconds());
    int size = UIScale.scale(last - first > view.width() / 5 ? 2 : 3);
    g.setColor(Palette.join());
    for (int row = first; row <= last; row += 1 + (last - first) / view.width()) {
      for (int f = 0; f < FORMANTS_SHOWN; f++) {
        float hz = contours.formantsHz().get(row, f);
        if (hz > 0) {
          g.fillRect(
              view.axis().pixel(row * Contours.FORMANT_STEP_SECONDS) - size / 2,
              (int) scale.y(hz, view.height()) - size / 2,
              size,
              size);
        }
      }
    }
  }

  private void paintPitch(Graphics2D g, TrackView view) {
    PitchTrack pitch = view.scene().contours().pitch();
    Scale scale = pitchScale(view.scene());
    int first = Math.max(0, pitch.frameAt(view.axis().startSeconds()) - 1);
    int last = Math.min(pitch.frames() - 1, pitch.frameAt(view.axis().endSeconds()) + 1);
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (int i = first; i <= last; i += 1 + (last - first) / view.width()) {
      double x = view.axis().x(pitch.seconds(i));
      double y = scale.y(pitch.hz(i), view.height());
      if (pitch.hz(i) > 0 && drawing) {
        path.lineTo(x, y);
      } else {
        path.moveTo(x, y);
      }
      drawing = pitch.hz(i) > 0;
    }
    g.setStroke(new BasicStroke(UIScale.scale(2.2f), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.setColor(FlatLaf.isLafDark() ? Palette.series(4) : Palette.series(0).brighter());
    g.draw(path);
  }
}
