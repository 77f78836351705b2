package org.splicebench.render;

import java.util.ArrayList;
import java.util.List;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.corpus.Unit;
import org.splicebench.vocoder.Epoch;

/** A rendering and its pitch marks, which run from its first sample to its end. */
public record Marked(Rendering rendering, List<Epoch> marks) {
  /** The marks that the units bring from their recordings. The rendering has them end to end. */
  public static Marked of(Rendering rendering) {
    int rate = rendering.audio().rate();
    List<Epoch> marks = new ArrayList<>();
    for (Rendering.Span span : rendering.spans()) {
      Unit unit = span.unit();
      PitchMarks own = unit.recording().analysis().marks();
      int shift = span.start() - (int) Math.round(unit.start().seconds() * rate);
      for (int mark = unit.start().mark(); mark <= unit.end().mark(); mark++) {
        Epoch epoch = Epoch.of(own, mark, rate);
        int position = marks.isEmpty() ? 0 : epoch.position() + shift;
        if (marks.isEmpty()
            || (position >= span.start()
                && position < span.end()
                && position > marks.get(marks.size() - 1).position() + epoch.period() / 4)) {
          marks.add(new Epoch(position, epoch.period(), epoch.voiced()));
        }
      }
    }
    return closed(rendering, marks);
  }

  /** Adds the mark at the sound's end. */
  static Marked closed(Rendering rendering, List<Epoch> marks) {
    marks.add(
        new Epoch(
            Math.max(1, rendering.audio().length()),
            PitchMarks.UNVOICED_SECONDS * rendering.audio().rate(),
            false));
    return new Marked(rendering, List.copyOf(marks));
  }
}
