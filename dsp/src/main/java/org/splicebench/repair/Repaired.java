package org.splicebench.repair;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.prompt.Target;
import org.splicebench.render.CutOuts;
import org.splicebench.render.Marked;
import org.splicebench.render.Piece;
import org.splicebench.render.PitchSmoothing;
import org.splicebench.render.PlainJoin;
import org.splicebench.render.Psola;
import org.splicebench.render.Rendering;
import org.splicebench.render.Smoother;
import org.splicebench.select.Selection;
import org.splicebench.signal.Audio;
import org.splicebench.vocoder.EnvelopeTrack;

/**
 * A selection rendered with all its repairs, and the steps on the way.
 *
 * @param rendering the finished sound
 * @param before the sound before any spectrum was reshaped or stretch cut out
 * @param after the same once the spectra are reshaped; regions and stretches lie on this time axis
 * @param treatments by the index of each artificial join
 */
public record Repaired(
    Rendering rendering,
    Marked before,
    Audio after,
    Map<Integer, Treatment> treatments,
    List<Stretch> stretches) {
  /** Joins the units, imposes or smooths F0, reshapes spectra and cuts out, in that order. */
  public static Repaired of(
      Corpus corpus,
      Target target,
      Selection selection,
      IntFunction<Smoother> smoothers,
      Repairs repairs,
      FusionUnits source,
      Progress progress) {
    // A take that ends in a unit from outside the corpus keeps that recording's samples as they
    // are.
    Unit last = selection.units().get(selection.units().size() - 1);
    List<Piece> pieces =
        last.index() < 0
            ? Piece.endToEnd(
                selection.units(), last.recording().format().rate(), last.recording().polarity())
            : Piece.endToEnd(selection.units(), corpus.rate());
    List<Integer> artificial = selection.artificialJoins();
    boolean needsMarks =
        repairs.smoothF0()
            || !repairs.cutOuts().isEmpty()
            || artificial.stream()
                .anyMatch(join -> smoothers.apply(join) instanceof SpectralSmoother);
    Marked joined =
        repairs.impose()
            ? Psola.impose(pieces, target)
            : needsMarks
                ? Marked.of(Rendering.of(pieces, smoothers))
                : new Marked(Rendering.of(pieces, smoothers), List.of());
    IntUnaryOperator sample = join -> joined.rendering().spans().get(join).end();
    Marked before =
        repairs.smoothF0() && !repairs.impose()
            ? PitchSmoothing.apply(
                joined,
                artificial.stream()
                    .filter(join -> !smoothers.apply(join).name().equals(PlainJoin.NAME))
                    .map(sample::applyAsInt)
                    .toList())
            : joined;
    Planner planner =
        new Planner(target, before.rendering(), corpus.phoneSet(), repairs.fusion(), source);
    Map<Integer, Treatment> treatments = new TreeMap<>();
    artificial.forEach(
        join ->
            treatments.put(
                join,
                planner.plan(
                    join,
                    smoothers.apply(join),
                    repairs.of(selection.joins().get(join).chosen()).fusionUnit())));
    Reshaping reshaping =
        new Reshaping(
            new EnvelopeTrack(before.rendering().audio(), before.marks()),
            repairs.fusion(),
            source);
    List<Stretch> stretches =
        reshaping.apply(
            treatments.values().stream().flatMap(treatment -> treatment.region().stream()).toList(),
            treatments.entrySet().stream()
                .filter(entry -> entry.getValue().region().isEmpty())
                .map(entry -> sample.applyAsInt(entry.getKey()))
                .toList(),
            progress);
    Rendering whole = before.rendering().withAudio(reshaping.audio());
    return new Repaired(
        repairs.cutOuts().isEmpty()
            ? whole
            : CutOuts.apply(whole, before.marks(), repairs.cutOuts()),
        before,
        whole.audio(),
        Collections.unmodifiableMap(treatments),
        stretches);
  }

  /** The smoothed stretch that holds a sample of {@link #after}. */
  public Optional<Stretch> stretchAt(double sample) {
    return stretches.stream()
        .filter(stretch -> stretch.start() <= sample && sample <= stretch.end())
        .findFirst();
  }
}
