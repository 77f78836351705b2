package org.splicebench.analysis;

/** F0 in Hz at equal steps, 0 where unvoiced. Frame i is centred at i × {@link #STEP_SECONDS}. */
public final class PitchTrack {
  public static final double STEP_SECONDS = 0.005;

  private final float[] f0Hz;

  public PitchTrack(float[] f0Hz) {
    this.f0Hz = f0Hz;
  }

  public int frames() {
    return f0Hz.length;
  }

  public double hz(int frame) {
    return f0Hz[frame];
  }

  public double seconds(int frame) {
    return frame * STEP_SECONDS;
  }

  /** The frame nearest the time. */
  public int frameAt(double seconds) {
    return (int) Math.max(0, Math.min(f0Hz.length - 1, Math.round(seconds / STEP_SECONDS)));
  }

  public double hzAt(double seconds) {
    return f0Hz[frameAt(seconds)];
  }

  /** The share of frames between two times that are voiced. */
  public double voicedShare(double startSeconds, double endSeconds) {
    int first = frameAt(startSeconds);
    int last = frameAt(endSeconds);
    int voiced = 0;
    for (int i = first; i <= last; i++) {
      voiced += f0Hz[i] > 0 ? 1 : 0;
    }
    return voiced / (last - first + 1.0);
  }

  /** The mean F0 between two times, or 0 if under half of that stretch is voiced. */
  public double meanHz(double startSeconds, double endSeconds) {
    int first = frameAt(startSeconds);
    int last = frameAt(endSeconds);
    double sum = 0;
    for (int i = first; i <= last; i++) {
      sum += f0Hz[i];
    }
    double share = voicedShare(startSeconds, endSeconds);
    return share < 0.5 ? 0 : sum / (share * (last - first + 1));
  }

  public float[] values() {
    return f0Hz;
  }
}
