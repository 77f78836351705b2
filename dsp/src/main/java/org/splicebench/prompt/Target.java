package org.splicebench.prompt;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;

/**
 * The half-phones to be found. Each one's place in the list is its <em>slot</em>.
 *
 * @param natural the recording that the target was taken from, if any
 * @param pitchShift semitones added to the target's F0 when comparing it with units, which brings
 *     another speaker into the voice's range
 * @param notices what had to be changed, for the user to read
 */
public record Target(
    List<HalfPhone> slots, Optional<Recording> natural, double pitchShift, List<String> notices) {

  public Target {
    slots = List.copyOf(slots);
    notices = List.copyOf(notices);
  }

  /** Whether the unit comes from the target's own recording, or from a copy of it. */
  public boolean owns(Unit unit) {
    return natural.isPresent() && natural.get().format().equals(unit.recording().format());
  }

  /** The time at which each slot begins, and then the end. */
  public double[] edgeSeconds() {
    double[] edges = new double[slots.size() + 1];
    for (int slot = 0; slot < slots.size(); slot++) {
      edges[slot + 1] = edges[slot] + slots.get(slot).seconds();
    }
    return edges;
  }

  /**
   * Whether the slots lie on the natural recording's own time axis, as they do unless its pauses
   * were left out.
   */
  public boolean spansNatural() {
    return natural
        .filter(recording -> Math.abs(recording.seconds() - edgeSeconds()[slots.size()]) < 0.001)
        .isPresent();
  }

  /** F0 in Hz at each time, drawn straight across unvoiced stretches; 0 if nothing is voiced. */
  public DoubleUnaryOperator f0Contour() {
    NavigableMap<Double, Double> known = new TreeMap<>();
    if (spansNatural()) {
      PitchTrack pitch = natural.orElseThrow().analysis().pitch();
      IntStream.range(0, pitch.frames())
          .filter(frame -> pitch.hz(frame) > 0)
          .forEach(frame -> known.put(pitch.seconds(frame), pitch.hz(frame)));
    } else {
      double[] edges = edgeSeconds();
      IntStream.range(0, slots.size())
          .filter(slot -> slots.get(slot).f0Hz() > 0)
          .forEach(slot -> known.put((edges[slot] + edges[slot + 1]) / 2, slots.get(slot).f0Hz()));
    }
    return seconds -> {
      Map.Entry<Double, Double> before = known.floorEntry(seconds);
      Map.Entry<Double, Double> after = known.higherEntry(seconds);
      if (before == null || after == null) {
        return before != null ? before.getValue() : after != null ? after.getValue() : 0;
      }
      return before.getValue()
          + (after.getValue() - before.getValue())
              * (seconds - before.getKey())
              / (after.getKey() - before.getKey());
    };
  }
}
