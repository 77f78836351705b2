package org.splicebench.joins;

import java.util.List;
import org.splicebench.analysis.FitOptions;
import org.splicebench.analysis.Lpc;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.UnitPair;
import org.splicebench.render.Rendering;
import org.splicebench.render.Smoother;
import org.splicebench.signal.Audio;

/**
 * All that can be said of one join without measuring the whole corpus.
 *
 * @param joined the two sides put together as a take would, with the join at {@code joinSeconds}
 * @param summary a sentence that names the main mismatch
 */
public record Inspection(
    UnitPair units,
    Flank left,
    Flank right,
    Lpc leftEnvelope,
    Lpc rightEnvelope,
    List<FormantPair> formants,
    Audio joined,
    double joinSeconds,
    String summary) {
  public static Inspection of(UnitPair units, FitOptions fit, Smoother smoother, int rate) {
    Flank left = Flank.of(units.left(), Side.LEFT, fit, rate);
    Flank right = Flank.of(units.right(), Side.RIGHT, fit, rate);
    Rendering joined = join(units, smoother, rate);
    Lpc leftEnvelope = left.envelope();
    Lpc rightEnvelope = right.envelope();
    List<FormantPair> formants = Mismatch.formants(units);
    return new Inspection(
        units,
        left,
        right,
        leftEnvelope,
        rightEnvelope,
        formants,
        joined.audio(),
        joined.joinSeconds(0),
        Mismatch.describe(units, leftEnvelope, rightEnvelope, formants));
  }

  /** The two sides put together, each with enough of its recording to be heard. */
  public static Rendering join(UnitPair units, Smoother smoother, int rate) {
    return Rendering.of(
        List.of(
            Flank.lengthened(units.left(), Side.LEFT), Flank.lengthened(units.right(), Side.RIGHT)),
        rate,
        smoother);
  }

  public Flank on(Side side) {
    return side == Side.LEFT ? left : right;
  }
}
