package org.splicebench.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.corpus.Unit;
import org.splicebench.prompt.Target;
import org.splicebench.signal.Audio;
import org.splicebench.vocoder.Epoch;

/** Gives units a target's durations and F0, by time-domain pitch-synchronous overlap-add. */
public final class Psola {
  /**
   * One windowed excerpt: where it goes, where it comes from, and how far the source's own period
   * reaches.
   */
  private record Grain(Epoch epoch, Piece piece, int sourceSample, int reach) {}

  private final List<Piece> pieces;
  private final int rate;
  private final int[] edges;
  private final DoubleUnaryOperator f0Hz;

  /** Irregular steps keep stretched noise from buzzing. */
  private final Random jitter = new Random(1990);

  private Psola(List<Piece> pieces, Target target) {
    this.pieces = pieces;
    rate = pieces.get(0).source().rate();
    edges =
        Arrays.stream(target.edgeSeconds())
            .mapToInt(seconds -> (int) Math.round(seconds * rate))
            .toArray();
    f0Hz = target.f0Contour();
  }

  /**
   * The pieces on the target's time axis. Units that are unvoiced stay so, whatever the target's
   * F0.
   */
  public static Marked impose(List<Piece> pieces, Target target) {
    return new Psola(pieces, target).run();
  }

  private Marked run() {
    List<Grain> grains = new ArrayList<>();
    int length = edges[edges.length - 1];
    int slot = 0;
    for (double at = 0; at < length - 1 || grains.isEmpty(); ) {
      while (slot < pieces.size() - 1 && edges[slot + 1] <= at) {
        slot++;
      }
      Grain grain = grain(slot, (int) Math.round(at));
      grains.add(grain);
      at +=
          grain.epoch().voiced()
              ? grain.epoch().period()
              : rate * (0.004 + 0.004 * jitter.nextDouble());
    }
    float[] out = new float[length];
    for (int g = 0; g < grains.size(); g++) {
      Grain grain = grains.get(g);
      int centre = grain.epoch().position();
      int before =
          Math.max(
              centre - grain.reach(), g == 0 ? centre - 1 : grains.get(g - 1).epoch().position());
      int after =
          Math.min(
              centre + grain.reach(),
              g == grains.size() - 1 ? length : grains.get(g + 1).epoch().position());
      for (int n = Math.max(0, before + 1); n < Math.min(length, after); n++) {
        out[n] +=
            (float)
                (grain.epoch().window(n, before, after)
                    * grain.piece().sign()
                    * grain.piece().source().at(grain.sourceSample() + n - centre));
      }
    }
    List<Rendering.Span> spans =
        IntStream.range(0, pieces.size())
            .mapToObj(i -> new Rendering.Span(pieces.get(i).unit(), edges[i], edges[i + 1]))
            .toList();
    return Marked.closed(
        new Rendering(new Audio(out, rate), spans, List.of()),
        new ArrayList<>(grains.stream().map(Grain::epoch).toList()));
  }

  private Grain grain(int slot, int position) {
    Piece piece = pieces.get(slot);
    Unit unit = piece.unit();
    PitchMarks marks = unit.recording().analysis().marks();
    double seconds =
        unit.start().seconds()
            + unit.seconds()
                * (position - edges[slot])
                / Math.max(1, edges[slot + 1] - edges[slot]);
    Epoch source = Epoch.of(marks, marks.nearest(seconds), rate);
    if (!source.voiced()) {
      return new Grain(
          new Epoch(position, source.period(), false),
          piece,
          (int) Math.round(seconds * rate),
          2 * (int) source.period());
    }
    double hz = f0Hz.applyAsDouble((position + source.period() / 2) / rate);
    return new Grain(
        new Epoch(position, hz > 0 ? rate / hz : source.period(), true),
        piece,
        source.position(),
        (int) Math.round(source.period()));
  }
}
