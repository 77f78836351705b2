package org.splicebench.vocoder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splicebench.analysis.Lpc;
import org.splicebench.analysis.Lsf;
import org.splicebench.signal.Audio;
import org.splicebench.stats.Vectors;

/**
 * One pitch-synchronous frame as a sum of sinusoids at multiples of F0, fitted under a Hann window
 * of two periods, and the all-pole envelope through their amplitudes.
 */
public final class Harmonics {
  private static final int GRID = 128;
  private static final double PRE_EMPHASIS = 0.95;
  private static final double FLOOR = 1e-14;
  private static final double[][] COSINES =
      IntStream.rangeClosed(0, Envelope.ORDER)
          .mapToObj(
              lag ->
                  IntStream.range(0, GRID)
                      .mapToDouble(i -> Math.cos(lag * Math.PI * (i + 0.5) / GRID))
                      .toArray())
          .toArray(double[][]::new);
  private static final double[] TILT =
      Arrays.stream(COSINES[1])
          .map(cosine -> 1 + PRE_EMPHASIS * PRE_EMPHASIS - 2 * PRE_EMPHASIS * cosine)
          .toArray();

  /** Radians a sample of the fundamental, and radians of the envelope's band. */
  private final double step;

  private final double bandStep;

  /** The complex amplitude of harmonic k + 1, with its phase at the frame's centre. */
  private final double[] real;

  private final double[] imaginary;

  private Harmonics(double step, double bandStep, double[] real, double[] imaginary) {
    this.step = step;
    this.bandStep = bandStep;
    this.real = real;
    this.imaginary = imaginary;
  }

  /** Analyses the frame around {@code centre}. The period is in samples. */
  public static Harmonics of(Audio audio, int centre, double period) {
    double step = 2 * Math.PI / period;
    double bandStep = Math.PI * audio.rate() / period / Envelope.topHz(audio.rate());
    int count = Math.max(1, (int) (Math.PI / bandStep - 0.25));
    double[] real = new double[count];
    double[] imaginary = new double[count];
    for (int n = -(int) period; n <= period; n++) {
      double cos = Math.cos(step * n);
      double sin = -Math.sin(step * n);
      double re = audio.at(centre + n) * (1 + Math.cos(step * n / 2)) / period;
      double im = 0;
      for (int k = 0; k < count; k++) {
        double turned = re * cos - im * sin;
        im = re * sin + im * cos;
        re = turned;
        real[k] += re;
        imaginary[k] += im;
      }
    }
    return new Harmonics(step, bandStep, real, imaginary);
  }

  /** The sum of the sinusoids, {@code offset} samples from the centre. */
  public double at(int offset) {
    double cos = Math.cos(step * offset);
    double sin = Math.sin(step * offset);
    double re = 0;
    double im = 0;
    for (int k = real.length - 1; k >= 0; k--) {
      double turned = (re + real[k]) * cos - (im + imaginary[k]) * sin;
      im = (re + real[k]) * sin + (im + imaginary[k]) * cos;
      re = turned;
    }
    return re;
  }

  /**
   * Fitted to a spectrum drawn straight, in dB, from each harmonic to the next, so that no pole
   * clings to one.
   */
  public Envelope envelope() {
    double[] levels = logPowers();
    double[] power = new double[GRID];
    for (int i = 0; i < GRID; i++) {
      power[i] = TILT[i] * Math.exp(between(levels, Math.PI * (i + 0.5) / GRID));
    }
    double[] r = new double[Envelope.ORDER + 1];
    Arrays.setAll(r, lag -> Vectors.dot(COSINES[lag], power));
    r[0] *= 1 + 1e-8;
    double[] vector = Arrays.copyOf(Lsf.of(Lpc.levinson(r)), Envelope.ORDER + 1);
    vector[Envelope.ORDER] = Math.log(energy());
    return new Envelope(vector);
  }

  /**
   * The harmonics under a new envelope (Wouters and Macon 2000, section 2.3). Each takes the
   * deviation from the old envelope that lay at the matching frequency, so detail at a formant
   * moves with it.
   */
  Harmonics reshaped(Envelope from, Envelope to) {
    Response before = new Response(from);
    Response after = new Response(to);
    PoleWarp warp = new PoleWarp(to, from);
    double[] levels = logPowers();
    double[] deviations = new double[real.length];
    Arrays.setAll(deviations, k -> levels[k] + Math.log(before.inverseAt(radians(k)).squared()));
    double[] re = new double[real.length];
    double[] im = new double[real.length];
    for (int k = 0; k < re.length; k++) {
      Response.Value ratio = before.inverseAt(radians(k)).over(after.inverseAt(radians(k)));
      double carried = Math.exp((between(deviations, warp.apply(radians(k))) - deviations[k]) / 2);
      re[k] = carried * (real[k] * ratio.real() - imaginary[k] * ratio.imaginary());
      im[k] = carried * (real[k] * ratio.imaginary() + imaginary[k] * ratio.real());
    }
    return new Harmonics(step, bandStep, re, im);
  }

  /**
   * The same frame under a new envelope with nothing carried over, as inverse filtering gives it.
   */
  double energyFiltered(Envelope from, Envelope to) {
    Response before = new Response(from);
    Response after = new Response(to);
    return FLOOR
        + IntStream.range(0, real.length)
            .mapToDouble(
                k ->
                    (real[k] * real[k] + imaginary[k] * imaginary[k])
                        / 2
                        * before.inverseAt(radians(k)).over(after.inverseAt(radians(k))).squared())
            .sum();
  }

  /** The mean square of the sum. */
  double energy() {
    return FLOOR + (Vectors.dot(real, real) + Vectors.dot(imaginary, imaginary)) / 2;
  }

  private double radians(int index) {
    return (index + 1) * bandStep;
  }

  private double[] logPowers() {
    double[] levels = new double[real.length];
    Arrays.setAll(levels, k -> Math.log(FLOOR + real[k] * real[k] + imaginary[k] * imaginary[k]));
    return levels;
  }

  /** A value of each harmonic, interpolated at a frequency of the band. */
  private double between(double[] values, double radians) {
    double position = Math.max(0, Math.min(values.length - 1, radians / bandStep - 1));
    int below = (int) position;
    return values[below]
        + (position - below) * (values[Math.min(values.length - 1, below + 1)] - values[below]);
  }
}
