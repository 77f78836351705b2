package org.splicebench.api;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.splicebench.signal.Audio;

/** A sound that is playing, or was. */
public interface Sounding {
  /** The time that the device has reached; empty once the sound has ended or been replaced. */
  OptionalDouble seconds();

  /**
   * Goes on in a stretch of another sound of the same rate, after a crossfade too short to notice.
   *
   * @param matchingTime gives, for a time in the present sound, the time to go on from; it is
   *     called on another thread
   */
  void switchTo(
      Audio audio, double fromSeconds, double toSeconds, DoubleUnaryOperator matchingTime);
}
