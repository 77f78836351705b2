package org.splicebench.label;

/** A labelled stretch of time. On a point tier the start equals the end. */
public record Interval(double startSeconds, double endSeconds, String label) {
  public double seconds() {
    return endSeconds - startSeconds;
  }

  public double middleSeconds() {
    return (startSeconds + endSeconds) / 2;
  }

  public Interval withLabel(String changed) {
    return new Interval(startSeconds, endSeconds, changed);
  }
}
