package org.splicebench.render;

import java.util.List;
import java.util.function.IntFunction;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitRef;
import org.splicebench.signal.Audio;

/**
 * The samples of a take, and where each unit lies in them.
 *
 * @param spans where the units lie before anything is cut out; the methods give times after it
 * @param removed the stretches that were cut out, in order, in samples of the sound before any was
 */
public record Rendering(Audio audio, List<Span> spans, List<Removed> removed) {
  /** The output samples from {@code start} up to {@code end}, which come from one unit. */
  public record Span(Unit unit, int start, int end) {}

  /** The samples from {@code start} up to {@code end}. */
  public record Removed(int start, int end) {}

  /** Puts the units end to end at the given rate, and smooths each artificial join. */
  public static Rendering of(List<Unit> units, int rate, Smoother smoother) {
    return of(Piece.endToEnd(units, rate), join -> smoother);
  }

  /** The same, with a smoother for each join. */
  public static Rendering of(List<Piece> pieces, IntFunction<Smoother> smoothers) {
    float[] output = new float[pieces.get(pieces.size() - 1).outputEnd()];
    for (Piece piece : pieces) {
      for (int i = piece.outputStart(); i < piece.outputEnd(); i++) {
        output[i] = piece.at(i);
      }
    }
    for (int i = 1; i < pieces.size(); i++) {
      if (!pieces.get(i - 1).unit().precedes(pieces.get(i).unit())) {
        smoothers.apply(i - 1).smooth(output, pieces.get(i - 1), pieces.get(i));
      }
    }
    return new Rendering(
        new Audio(output, pieces.get(0).source().rate()),
        pieces.stream()
            .map(piece -> new Span(piece.unit(), piece.outputStart(), piece.outputEnd()))
            .toList(),
        List.of());
  }

  public Rendering withAudio(Audio changed) {
    return new Rendering(changed, spans, removed);
  }

  public double startSeconds(int slot) {
    return afterCuts(spans.get(slot).start(), removed) / audio.rate();
  }

  public double endSeconds(int slot) {
    return afterCuts(spans.get(slot).end(), removed) / audio.rate();
  }

  /** The time of the join between this slot and the next. */
  public double joinSeconds(int join) {
    return endSeconds(join);
  }

  /** Whether a cut-out has taken the join, or one of its sides. */
  public boolean removes(int join) {
    return removed.stream()
        .anyMatch(
            gap -> gap.start() <= spans.get(join).end() && spans.get(join).end() <= gap.end());
  }

  /** The times at which stretches were cut out. */
  public List<Double> cutSeconds() {
    return removed.stream().map(gap -> afterCuts(gap.start(), removed) / audio.rate()).toList();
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

  /** A time as a slot plus the share of that slot that is past, counting what was cut out of it. */
  public double placeAt(double seconds) {
    int slot = slotAt(seconds);
    double start = uncutEdge(slot);
    return slot
        + Math.max(
            0,
            Math.min(
                1,
                (beforeCuts(seconds * audio.rate()) - start)
                    / Math.max(1, uncutEdge(slot + 1) - start)));
  }

  /** The inverse of {@link #placeAt}. A place that was cut out is at the time of its cut. */
  public double secondsAt(double place) {
    int slot = (int) Math.max(0, Math.min(spans.size() - 1, place));
    double start = uncutEdge(slot);
    return afterCuts(start + Math.min(1, place - slot) * (uncutEdge(slot + 1) - start), removed)
        / audio.rate();
  }

  /** The time here that matches a time in another rendering of the same target. */
  public double timeOf(Rendering other, double seconds) {
    return secondsAt(other.placeAt(seconds));
  }

  /** The recording, and the time in it, that an output time comes from. */
  public UnitRef sourceAt(double seconds) {
    int slot = slotAt(seconds);
    Unit unit = spans.get(slot).unit();
    return new UnitRef(
        unit.recording().name(),
        unit.start().seconds() + (placeAt(seconds) - slot) * unit.seconds());
  }

  /**
   * The start and the end, in its recording, of what is left of a slot's unit once its cut-out ends
   * are taken off.
   */
  public double[] sourceSpan(int slot) {
    Span span = spans.get(slot);
    int start = span.start();
    int end = span.end();
    for (Removed gap : removed) {
      start = gap.start() <= start && start < gap.end() ? Math.min(end, gap.end()) : start;
      end = gap.start() < end && end <= gap.end() ? Math.max(start, gap.start()) : end;
    }
    double perSample = span.unit().seconds() / Math.max(1, span.end() - span.start());
    return new double[] {
      span.unit().start().seconds() + (start - span.start()) * perSample,
      span.unit().end().seconds() - (span.end() - end) * perSample
    };
  }

  /** Where a sample of the uncut sound ends up. */
  static double afterCuts(double sample, List<Removed> gaps) {
    double left = sample;
    for (Removed gap : gaps) {
      left -= Math.max(0, Math.min(sample, gap.end()) - gap.start());
    }
    return left;
  }

  private double beforeCuts(double sample) {
    double uncut = sample;
    for (Removed gap : removed) {
      uncut += uncut >= gap.start() - 1e-6 ? gap.end() - gap.start() : 0;
    }
    return uncut;
  }

  private double uncutEdge(int slot) {
    return slot < spans.size() ? spans.get(slot).start() : spans.get(slot - 1).end();
  }
}
