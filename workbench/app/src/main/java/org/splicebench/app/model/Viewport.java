package org.splicebench.app.model;

import org.splicebench.signal.Audio;

/**
 * The stretch of a sound that is in view. An end of 0 stands for all of it, however long it
 * becomes.
 */
public record Viewport(double startSeconds, double endSeconds) {
  public static final Viewport ALL = new Viewport(0, 0);

  private static final int FEWEST_SAMPLES = 16;

  /** The same stretch, with real times that lie within the sound. */
  public Viewport within(Audio audio) {
    double total = Math.max(audio.seconds(), 1.0 / audio.rate());
    double length =
        endSeconds <= startSeconds
            ? total
            : Math.min(total, Math.max(seconds(), FEWEST_SAMPLES / (double) audio.rate()));
    double start = Math.max(0, Math.min(total - length, startSeconds));
    return new Viewport(start, start + length);
  }

  public double seconds() {
    return endSeconds - startSeconds;
  }

  /** Magnified, with the anchor staying in its place on the screen. */
  public Viewport zoomed(double factor, double anchorSeconds, Audio audio) {
    double scale = Math.max(1 / factor, FEWEST_SAMPLES / (audio.rate() * seconds()));
    return new Viewport(
        anchorSeconds - (anchorSeconds - startSeconds) * scale,
        anchorSeconds + (endSeconds - anchorSeconds) * scale);
  }

  public Viewport movedBy(double seconds) {
    return new Viewport(startSeconds + seconds, endSeconds + seconds);
  }

  public Viewport centredOn(double seconds) {
    return movedBy(seconds - (startSeconds + endSeconds) / 2);
  }

  public boolean contains(double seconds) {
    return seconds >= startSeconds && seconds <= endSeconds;
  }
}
