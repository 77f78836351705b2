package org.splicebench.hybrid;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.corpus.Recording;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Resampling;
import org.splicebench.vocoder.AdaptiveEnvelope;
import org.splicebench.vocoder.MelCepstrum;
import org.splicebench.vocoder.Mlsa;

/**
 * The features of the HMM voice: a mel-cepstrum at 16 kHz every 5 ms, where frame t is centred at t
 * steps.
 */
public final class Acoustics {
  public static final double STEP_SECONDS = PitchTrack.STEP_SECONDS;
  public static final int ORDER = 24;
  static final int WIDTH = ORDER + 1;
  private static final double ALPHA = 0.42;
  private static final int STEP = (int) Math.round(STEP_SECONDS * Analysis.RATE);

  /** γ is 0, which is what the MLSA filter takes. */
  private static final MelCepstrum ANALYSIS =
      new MelCepstrum(ORDER, ALPHA, 0, AdaptiveEnvelope.BINS, 0.05);

  private Acoustics() {}

  /** c₀ … c₂₄ of a recording, through the cache. */
  static Frames of(Recording recording) {
    return new Frames(
        recording
            .derived(
                "mgc1",
                out ->
                    out.floats(
                        of(recording.audio(Analysis.RATE), recording.analysis().pitch()).values()))
            .floats(),
        WIDTH);
  }

  /** c₀ … c₂₄ of any sound whose F0 is known. */
  public static Frames of(Audio sound, PitchTrack pitch) {
    AdaptiveEnvelope envelope = new AdaptiveEnvelope(Resampling.to(Analysis.RATE, sound));
    Frames cepstra = new Frames(frameAt(sound.seconds()) + 1, WIDTH);
    for (int t = 0; t < cepstra.rows(); t++) {
      cepstra.set(t, ANALYSIS.of(envelope.at(t * STEP_SECONDS, pitch.hzAt(t * STEP_SECONDS))));
    }
    return cepstra;
  }

  static int frameAt(double seconds) {
    return (int) Math.round(seconds / STEP_SECONDS);
  }

  /** The mel-cepstral distance in dB between two frames, their levels aside. */
  static double decibels(double[] a, double[] b) {
    return 10
        / Math.log(10)
        * Math.sqrt(
            2 * IntStream.range(1, WIDTH).mapToDouble(m -> (a[m] - b[m]) * (a[m] - b[m])).sum());
  }

  /** With the formants sharpened by a share, at the same power. */
  static Frames sharpened(Frames cepstra, double share) {
    return Frames.of(
        IntStream.range(0, cepstra.rows())
            .mapToObj(
                t -> {
                  double[] c = cepstra.row(t);
                  double power = ANALYSIS.power(c);
                  IntStream.range(2, WIDTH).forEach(m -> c[m] *= 1 + share);
                  c[0] += Math.log(power / ANALYSIS.power(c)) / 2;
                  return c;
                })
            .toList(),
        WIDTH);
  }

  /**
   * Pulses, or seeded noise where F0 is 0, through the MLSA filter. It is made quieter if it would
   * clip.
   */
  static Audio speak(Frames cepstra, double[] f0Hz, int samples, int rate) {
    float[] source = new float[Resampling.length(samples, rate, Analysis.RATE) + STEP];
    Random noise = new Random(1);
    double phase = 1;
    for (int i = 0; i < source.length; i++) {
      double hz = f0Hz[Math.min(f0Hz.length - 1, (i + STEP / 2) / STEP)];
      phase = hz > 0 ? phase + hz / Analysis.RATE : 1;
      if (hz <= 0) {
        source[i] = (float) noise.nextGaussian();
      } else {
        // The pulses' mean is taken out, or it would come through as an offset.
        double height = Math.sqrt(Analysis.RATE / hz);
        source[i] = (float) ((phase >= 1 ? height : 0) - 1 / height);
        phase %= 1;
      }
    }
    Audio made =
        new Audio(
            Arrays.copyOf(
                Resampling.to(
                        rate, new Audio(Mlsa.filter(source, cepstra, STEP, ALPHA), Analysis.RATE))
                    .samples(),
                samples),
            rate);
    return made.scaled(Math.min(1, 0.98 / made.peak())).faded();
  }
}
