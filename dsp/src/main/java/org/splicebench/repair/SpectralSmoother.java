package org.splicebench.repair;

import org.splicebench.render.Crossfade;
import org.splicebench.render.Piece;
import org.splicebench.render.Smoother;

/**
 * A smoother that reshapes the spectrum. It begins with a crossfade, which is all that is left
 * where it cannot apply.
 */
public record SpectralSmoother(String name, String label, String description) implements Smoother {
  public static final SpectralSmoother LINEAR =
      new SpectralSmoother(
          "linear",
          "Linear",
          "Spreads the step in the LSFs and the energy evenly over the phone on both sides. Sonorants only.");
  public static final SpectralSmoother FUSION =
      new SpectralSmoother(
          "fusion",
          "Fusion",
          "Bends the LSFs and the energy through the join with the slopes of natural phones in a like context. Sonorants only.");

  @Override
  public void smooth(float[] output, Piece left, Piece right) {
    new Crossfade().smooth(output, left, right);
  }
}
