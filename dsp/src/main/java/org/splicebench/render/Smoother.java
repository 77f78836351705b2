package org.splicebench.render;

/** A way to repair an artificial join. */
public interface Smoother {
  /** What files and the command line call it. */
  String name();

  /** What the window calls it. */
  String label();

  String description();

  /** Changes {@code output}, which holds the pieces end to end, near the start of {@code right}. */
  void smooth(float[] output, Piece left, Piece right);
}
