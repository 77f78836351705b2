package org.splicebench.api.timeline;

/** A vertical axis. The label names the quantity and its unit. */
public record Scale(String label, double bottom, double top) {
  public double y(double value, int height) {
    return (top - value) / (top - bottom) * height;
  }

  public double value(double y, int height) {
    return top - y / height * (top - bottom);
  }
}
