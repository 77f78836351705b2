package org.splicebench.vocoder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;
import org.splicebench.signal.Audio;

/**
 * Gives pitch periods new envelopes, and overlap-adds what that changes. Added to the sound, the
 * change leaves every other sample, and all above the envelope's band, as it was. One per thread.
 */
public final class Resynthesis {
  /** How a period is made again. */
  public enum Method {
    /** Harmonics carry their deviation to the new envelope; the noise between them is filtered. */
    SINUSOIDAL,
    /** The residual of the old envelope excites the new one, errors and all. */
    RESIDUAL_LPC
  }

  private final Audio audio;
  private final Method method;
  private final Map<Integer, DoubleFFT_1D> plans = new HashMap<>();

  public Resynthesis(Audio audio, Method method) {
    this.audio = audio;
    this.method = method;
  }

  /**
   * The change to the samples from the first mark up to the last, when each mark between them gets
   * its new envelope. {@code frames} holds each mark's analysis.
   */
  public double[] change(
      List<Epoch> marks, List<Harmonics> frames, List<Envelope> from, List<Envelope> to) {
    int start = marks.get(0).position();
    double[] change = new double[marks.get(marks.size() - 1).position() - start];
    for (int m = 1; m < marks.size() - 1; m++) {
      addPeriod(
          change,
          start,
          marks.get(m),
          marks.get(m - 1).position(),
          marks.get(m + 1).position(),
          frames.get(m),
          from.get(m),
          to.get(m));
    }
    // A filter rings on past its period; fading over the outer periods keeps that from ending in a
    // step.
    int head = marks.get(1).position() - start;
    int tail = marks.get(marks.size() - 1).position() - marks.get(marks.size() - 2).position();
    for (int i = 0; i < change.length; i++) {
      change[i] *=
          Math.min(1, 2 * Math.min(i / (double) head, (change.length - i) / (double) tail));
    }
    return change;
  }

  /**
   * The sound as its harmonics alone give it, with nothing changed: what the sinusoidal model
   * captures.
   */
  public static Audio harmonicPart(Audio audio, List<Epoch> marks) {
    float[] out = new float[audio.length()];
    for (int m = 1; m < marks.size() - 1; m++) {
      Epoch mark = marks.get(m);
      Harmonics frame = Harmonics.of(audio, mark.position(), mark.period());
      int before = marks.get(m - 1).position();
      int after = marks.get(m + 1).position();
      for (int n = before + 1; n < Math.min(after, out.length); n++) {
        out[n] +=
            (float)
                (mark.window(n, before, after)
                    * (mark.voiced() ? frame.at(n - mark.position()) : audio.at(n)));
      }
    }
    return new Audio(out, audio.rate());
  }

  private void addPeriod(
      double[] change,
      int start,
      Epoch mark,
      int before,
      int after,
      Harmonics frame,
      Envelope from,
      Envelope to) {
    boolean sinusoids = method == Method.SINUSOIDAL && mark.voiced();
    Harmonics reshaped = sinusoids ? frame.reshaped(from, to) : frame;
    double energy = frame.energy() * Math.exp(to.logEnergy() - from.logEnergy());
    double gain = Math.sqrt(energy / reshaped.energy());
    double[] rest = new double[Integer.highestOneBit(after - before) * 4];
    int lead = rest.length / 8;
    for (int n = before + 1; n < after; n++) {
      double weight = mark.window(n, before, after);
      double harmonic = sinusoids ? frame.at(n - mark.position()) : 0;
      rest[lead + n - before] = weight * (audio.at(n) - harmonic);
      if (sinusoids) {
        change[n - start] += weight * (gain * reshaped.at(n - mark.position()) - harmonic);
      }
    }
    filterChange(rest, from, to, Math.sqrt(energy / frame.energyFiltered(from, to)));
    for (int i = Math.max(0, lead + start - before);
        i < Math.min(rest.length, change.length + lead + start - before);
        i++) {
      change[i - lead + before - start] += rest[i];
    }
  }

  /** Replaces the samples by what the filter gain · A(z) / A′(z) adds to them. */
  private void filterChange(double[] samples, Envelope from, Envelope to, double gain) {
    DoubleFFT_1D plan = plans.computeIfAbsent(samples.length, DoubleFFT_1D::new);
    Response before = new Response(from);
    Response after = new Response(to);
    double binRadians = Math.PI * audio.rate() / samples.length / Envelope.topHz(audio.rate());
    plan.realForward(samples);
    samples[1] = 0;
    for (int k = 0; k < samples.length / 2; k++) {
      double re = samples[2 * k];
      double im = samples[2 * k + 1];
      // The change fades out over the top of the band.
      double share = Math.max(0, Math.min(1, 30 * (1 - k * binRadians / Math.PI)));
      double cos = Math.cos(k * binRadians);
      double sin = Math.sin(k * binRadians);
      Response.Value ratio =
          share == 0
              ? new Response.Value(0, 0)
              : before.inverseAt(cos, sin).over(after.inverseAt(cos, sin));
      samples[2 * k] = share * (gain * (re * ratio.real() - im * ratio.imaginary()) - re);
      samples[2 * k + 1] = share * (gain * (re * ratio.imaginary() + im * ratio.real()) - im);
    }
    plan.realInverse(samples, true);
  }
}
