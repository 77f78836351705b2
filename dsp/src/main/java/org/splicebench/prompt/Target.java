package org.splicebench.prompt;

import java.util.List;
import java.util.Optional;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;

/**
 * The half-phones to be found. Each one's place in the list is its <em>slot</em>.
 *
 * @param natural the recording that the target was taken from, if any
 * @param naturalBanned whether that recording's own units are kept out of the search
 * @param pitchShift semitones added to the target's F0 when comparing it with units, which brings
 *     another speaker into the voice's range
 * @param notices what had to be changed, for the user to read
 */
public record Target(
    List<HalfPhone> slots,
    Optional<Recording> natural,
    boolean naturalBanned,
    double pitchShift,
    List<String> notices) {
  public Target {
    slots = List.copyOf(slots);
    notices = List.copyOf(notices);
  }

  /** Whether the unit comes from the target's own recording, or from a copy of it. */
  public boolean owns(Unit unit) {
    return natural.isPresent() && natural.get().format().equals(unit.recording().format());
  }

  /** The same target, to be said without its own recording. */
  public Target heldOut() {
    return new Target(slots, natural, true, pitchShift, notices);
  }
}
