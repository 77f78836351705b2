package org.splicebench.plugins.hybrid;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.api.Variable;
import org.splicebench.api.Workbench;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.hybrid.Acoustics;
import org.splicebench.hybrid.Articulator;
import org.splicebench.hybrid.ArticulatoryCost;
import org.splicebench.hybrid.Attribute;
import org.splicebench.hybrid.Hybrid;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.take.Synthesis;

/**
 * The articulatory attributes of a take as a heat map. It shows once the take has had the network
 * trained.
 */
final class AttributeTrack implements Track {
  private record Measured(Audio audio, List<Attribute> attributes, Frames values) {}

  private final Variable<Optional<Measured>> measured = new Variable<>(Optional.empty());

  AttributeTrack(Workbench workbench) {
    workbench
        .synthesis()
        .watch(
            said ->
                said.filter(AttributeTrack::usesNetwork)
                    .ifPresent(
                        one ->
                            workbench.startOnVoice(
                                this,
                                (voice, progress) -> {
                                  Articulator articulator =
                                      voice.remember(
                                          Articulator.class,
                                          Articulator.class,
                                          () -> Articulator.of(voice.corpus(), progress));
                                  return new Measured(
                                      one.audio(),
                                      articulator.attributes(),
                                      articulator.of(
                                          Acoustics.of(
                                              one.audio(), Analysis.of(one.audio()).pitch())));
                                },
                                done -> measured.set(Optional.of(done)),
                                workbench::tell)));
  }

  private static boolean usesNetwork(Synthesis said) {
    return Hybrid.of(said.take()).isPresent()
        || said.take().costs().weight(ArticulatoryCost.COST.info()).effective() > 0;
  }

  @Override
  public String title() {
    return "attributes";
  }

  @Override
  public double stretch() {
    return 1.6;
  }

  @Override
  public boolean shows(Scene scene) {
    return scene.synthesis().filter(AttributeTrack::usesNetwork).isPresent();
  }

  @Override
  public void onChange(Runnable repaint) {
    measured.watch(now -> repaint.run());
  }

  @Override
  public void paint(Graphics2D g, TrackView view) {
    of(view)
        .ifPresent(
            now -> {
              int rows = now.attributes().size();
              BufferedImage image =
                  new BufferedImage(Math.max(1, view.width()), rows, BufferedImage.TYPE_INT_RGB);
              int[] shades =
                  IntStream.rangeClosed(0, 32)
                      .map(
                          level ->
                              Palette.mix(Palette.accent(), Palette.background(), level / 32.0)
                                  .getRGB())
                      .toArray();
              for (int x = 0; x < image.getWidth(); x++) {
                for (int row = 0; row < rows; row++) {
                  image.setRGB(
                      x,
                      row,
                      shades[Math.round(32 * now.values().get(frameAt(now, view, x), row))]);
                }
              }
              g.drawImage(image, 0, 0, view.width(), view.height(), null);
              int ascent = g.getFontMetrics().getAscent();
              // As many names as there is room for; the status bar gives the rest.
              for (int row = 0, step = 1 + ascent * rows / Math.max(1, view.height());
                  row < rows;
                  row += step) {
                String name = now.attributes().get(row).label();
                int baseline = Math.min(view.height() - 1, row * view.height() / rows + ascent - 2);
                g.setColor(Palette.translucent(Palette.background(), 0.8));
                g.fillRect(
                    0, baseline - ascent + 2, g.getFontMetrics().stringWidth(name) + 4, ascent);
                g.setColor(Palette.foreground());
                g.drawString(name, 2, baseline);
              }
            });
  }

  @Override
  public String describe(TrackView view, double x, double y) {
    return of(view)
        .map(
            now -> {
              int row =
                  (int)
                      Math.max(
                          0,
                          Math.min(
                              now.attributes().size() - 1,
                              y * now.attributes().size() / view.height()));
              return now.attributes().get(row).label()
                  + ": "
                  + Text.fixed(now.values().get(frameAt(now, view, x), row), 2);
            })
        .orElse("");
  }

  private Optional<Measured> of(TrackView view) {
    return measured.get().filter(now -> now.audio().equals(view.scene().audio()));
  }

  private static int frameAt(Measured now, TrackView view, double x) {
    return (int)
        Math.max(
            0,
            Math.min(
                now.values().rows() - 1,
                Math.round(view.axis().seconds(x) / Acoustics.STEP_SECONDS)));
  }
}
