package org.splicebench.analysis;

import java.util.HashMap;
import java.util.Map;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Windows;

/**
 * LSFs and MFCCs of Hann-windowed frames of one sound, as in Kirkpatrick et al. (2007):
 * pre-emphasis 0.95, Burg LPC of order 16, and c₁ … c₁₈. One instance per thread.
 */
public final class Spectra {
  public static final int LSF_ORDER = 16;
  public static final int MFCC_COUNT = 18;
  private static final double PRE_EMPHASIS = 0.95;

  private final Audio emphasised;
  private final Mfcc mfcc;
  private final double[] frame;
  private final Map<Integer, double[]> windows = new HashMap<>();
  private int length;

  /** Prepares for windows of up to {@code longestWindow} samples. */
  public Spectra(Audio audio, int longestWindow) {
    emphasised = audio.preEmphasised(PRE_EMPHASIS);
    frame = new double[Math.max(512, longestWindow)];
    mfcc = new Mfcc(audio.rate(), frame.length, MFCC_COUNT);
  }

  /** Takes the frame that the other methods describe. */
  public Spectra at(int centre, int windowLength) {
    length = windowLength;
    emphasised.frame(centre, windows.computeIfAbsent(length, Windows::hann), frame);
    return this;
  }

  public Lpc lpc() {
    return Lpc.burg(frame, length, LSF_ORDER);
  }

  public double[] lsfHz() {
    double[] lsf = Lsf.of(lpc());
    for (int i = 0; i < lsf.length; i++) {
      lsf[i] *= emphasised.rate() / (2 * Math.PI);
    }
    return lsf;
  }

  public double[] mfcc() {
    return mfcc.of(frame, length);
  }
}
