package org.splicebench.api.timeline;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.Power;
import org.splicebench.analysis.Spectrogram;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;
import org.splicebench.signal.Audio;

/** Draws a spectrogram, computing one spectrum for each column in view. It reuses its image. */
public final class SpectrogramImage {
  private static final double RANGE_DB = 62;

  /** The top of the range lies this far below the sound's peak sample. */
  private static final double HEADROOM_DB = 7;

  private static final int SHADES = 256;

  private @Nullable BufferedImage image;

  /**
   * Fills the axis's width and the given height. {@code peak}, the sound's largest sample, sets the
   * shading.
   */
  public void paint(
      Graphics2D g,
      Audio audio,
      double peak,
      double windowSeconds,
      TimeAxis axis,
      double topHz,
      int height) {
    paint(g, audio, peak, windowSeconds, axis, seconds -> seconds, topHz, height);
  }

  /**
   * The same, for a sound that is stretched onto the axis: {@code timeInSound} maps the axis's
   * times to its own.
   */
  public void paint(
      Graphics2D g,
      Audio audio,
      double peak,
      double windowSeconds,
      TimeAxis axis,
      DoubleUnaryOperator timeInSound,
      double topHz,
      int height) {
    double density = Figure.density(g);
    int columns = Math.max(1, (int) Math.ceil(axis.width() * density));
    int rows = Math.max(1, (int) Math.ceil(height * density));
    // An export may keep the image until its file is written.
    if (image == null
        || Figure.isExport(g)
        || image.getWidth() != columns
        || image.getHeight() != rows) {
      image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    }
    Spectrogram spectrogram = new Spectrogram(audio, windowSeconds);
    // Spectra closer than a tenth of the window differ too little to be worth computing.
    int spectra =
        (int)
            Math.max(
                2,
                Math.min(
                    axis.width(),
                    10 * (axis.endSeconds() - axis.startSeconds()) / windowSeconds + 2));
    int bins = Math.min(spectrogram.bins(), (int) (topHz / spectrogram.binHz()) + 2);
    fill(
        image,
        levels(
            spectrogram,
            peak,
            i -> timeInSound.applyAsDouble(axis.seconds(i * axis.width() / (spectra - 1.0))),
            spectra,
            bins),
        topHz / spectrogram.binHz());
    g.drawImage(image, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
  }

  /** For each bin and spectrum, a shade. Higher frequencies are lifted by 6 dB an octave. */
  private static float[][] levels(
      Spectrogram spectrogram, double peak, IntToDoubleFunction times, int spectra, int bins) {
    double floorDb = Power.decibels(peak * peak) - HEADROOM_DB - RANGE_DB;
    double[] lift = new double[bins];
    Arrays.setAll(
        lift, k -> Power.decibels(0.04 + Math.pow(k * spectrogram.binHz() / 1000, 2)) - floorDb);
    double[] power = new double[spectrogram.bins()];
    float[][] levels = new float[bins][spectra];
    for (int i = 0; i < spectra; i++) {
      spectrogram.powerAt(times.applyAsDouble(i), power);
      for (int k = 0; k < bins; k++) {
        double share = (roughDecibels(power[k]) + lift[k]) / RANGE_DB;
        levels[k][i] = share < 0 ? 0 : share > 1 ? SHADES - 1 : (float) (share * (SHADES - 1));
      }
    }
    return levels;
  }

  /**
   * Within 0.2 dB, read from the float's exponent and mantissa: a true logarithm is too slow here.
   */
  private static double roughDecibels(double power) {
    return (Float.floatToRawIntBits((float) power) * 0x1p-23 - 126.957) * 3.0103;
  }

  private static void fill(BufferedImage image, float[][] levels, double topBin) {
    int[] shades = shades();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    float[] line = new float[levels[0].length];
    int[] before = new int[width];
    float[] beyond = new float[width];
    for (int x = 0; x < width; x++) {
      double at = (x + 0.5) / width * (line.length - 1);
      before[x] = (int) at;
      beyond[x] = (float) (at - before[x]);
    }
    for (int y = 0; y < image.getHeight(); y++) {
      double bin = Math.min(levels.length - 1.001, topBin * (1 - (y + 0.5) / image.getHeight()));
      float[] below = levels[(int) bin];
      float[] above = levels[(int) bin + 1];
      float share = (float) (bin - Math.floor(bin));
      for (int i = 0; i < line.length; i++) {
        line[i] = below[i] + share * (above[i] - below[i]);
      }
      for (int x = 0; x < width; x++) {
        float left = line[before[x]];
        pixels[y * width + x] = shades[(int) (left + beyond[x] * (line[before[x] + 1] - left))];
      }
    }
  }

  private static int[] shades() {
    Color ink = FlatLaf.isLafDark() ? Color.WHITE : Color.BLACK;
    Color paper = Palette.background();
    return IntStream.range(0, SHADES)
        .map(i -> Palette.mix(ink, paper, Math.pow(i / (SHADES - 1.0), 1.7)).getRGB())
        .toArray();
  }
}
