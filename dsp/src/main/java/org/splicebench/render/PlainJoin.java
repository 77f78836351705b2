package org.splicebench.render;

/** Leaves joins as they are cut. */
public final class PlainJoin implements Smoother {
  public static final String NAME = "none";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String label() {
    return "Plain joins";
  }

  @Override
  public String description() {
    return "Units are cut at pitch marks and put end to end. Any step in the waveform is heard as a click.";
  }

  @Override
  public void smooth(float[] output, Piece left, Piece right) {
    // The pieces are already end to end.
  }
}
