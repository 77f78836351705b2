package org.splicebench.api.timeline;

/** Maps times to the pixels from 0 to {@code width}. */
public record TimeAxis(double startSeconds, double endSeconds, int width) {
  public double x(double seconds) {
    return (seconds - startSeconds) / (endSeconds - startSeconds) * width;
  }

  /** The pixel, kept near the view so that far-off times draw safely. */
  public int pixel(double seconds) {
    return (int) Math.round(Math.max(-10_000, Math.min(width + 10_000, x(seconds))));
  }

  public double seconds(double x) {
    return startSeconds + x / width * (endSeconds - startSeconds);
  }

  public boolean shows(double seconds) {
    return seconds >= startSeconds && seconds <= endSeconds;
  }
}
