package org.splicebench.render;

/**
 * A stretch to be removed from a take. Its ends are {@linkplain Rendering#placeAt places}, so it
 * follows its phones when units change.
 */
public record CutOut(double from, double to) {
  public CutOut {
    if (!(from >= 0 && to > from)) {
      throw new IllegalArgumentException("A cut-out must end after it starts");
    }
  }
}
