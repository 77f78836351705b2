package org.splicebench.render;

import java.util.ArrayList;
import java.util.List;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitRef;
import org.splicebench.signal.Audio;

/** The samples of a take, and where each unit lies in them. */
public record Rendering(Audio audio, List<Span> spans) {
  /** The output samples from {@code start} up to {@code end}, which come from one unit. */
  public record Span(Unit unit, int start, int end) {}

  /** Puts the units end to end at the given rate, and smooths each artificial join. */
  public static Rendering of(List<Unit> units, int rate, Smoother smoother) {
    int polarity =
        units.stream().mapToDouble(unit -> unit.recording().polarity() * unit.seconds()).sum() < 0
            ? -1
            : 1;
    List<Piece> pieces = new ArrayList<>();
    int length = 0;
    for (Unit unit : units) {
      Audio source = unit.recording().audio(rate);
      int start = source.indexAt(unit.start().seconds());
      int count = source.indexAt(unit.end().seconds()) - start;
      pieces.add(
          new Piece(unit, source, start, length, count, unit.recording().polarity() * polarity));
      length += count;
    }
    float[] output = new float[length];
    for (Piece piece : pieces) {
      for (int i = piece.outputStart(); i < piece.outputEnd(); i++) {
        output[i] = piece.at(i);
      }
    }
    for (int i = 1; i < pieces.size(); i++) {
      if (!units.get(i - 1).precedes(units.get(i))) {
        smoother.smooth(output, pieces.get(i - 1), pieces.get(i));
      }
    }
    return new Rendering(
        new Audio(output, rate),
        pieces.stream()
            .map(piece -> new Span(piece.unit(), piece.outputStart(), piece.outputEnd()))
            .toList());
  }

  public double startSeconds(int slot) {
    return spans.get(slot).start() / (double) audio.rate();
  }

  public double endSeconds(int slot) {
    return spans.get(slot).end() / (double) audio.rate();
  }

  /** The time of the join between this slot and the next. */
  public double joinSeconds(int join) {
    return endSeconds(join);
  }

  /** The slot that sounds at the time; the first or last outside the take. */
  public int slotAt(double seconds) {
    int low = 0;
    int high = spans.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (endSeconds(middle) <= seconds) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The time here that matches a time in another rendering of the same target. */
  public double timeOf(Rendering other, double seconds) {
    int slot = Math.min(spans.size() - 1, other.slotAt(seconds));
    double share =
        (seconds - other.startSeconds(slot))
            / Math.max(1e-9, other.endSeconds(slot) - other.startSeconds(slot));
    return startSeconds(slot) + Math.min(1, share) * (endSeconds(slot) - startSeconds(slot));
  }

  /** The recording, and the time in it, that an output time comes from. */
  public UnitRef sourceAt(double seconds) {
    int slot = slotAt(seconds);
    Unit unit = spans.get(slot).unit();
    return new UnitRef(
        unit.recording().name(), unit.start().seconds() + seconds - startSeconds(slot));
  }
}
