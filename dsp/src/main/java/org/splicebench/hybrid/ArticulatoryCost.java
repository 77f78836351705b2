package org.splicebench.hybrid;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.splicebench.Memo;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.JoinCost;
import org.splicebench.signal.Frames;

/** The contextual articulatory join cost, as a sub-cost for any take. */
public final class ArticulatoryCost implements JoinCost.Learner {
  public static final JoinCost COST =
      new JoinCost(
          new CostInfo(
              "articulatory",
              "Articulation",
              "How unlike the articulatory attributes on both sides of the two cuts are (Huang et al. 2013). The first use trains a network on the voice.",
              0),
          new ArticulatoryCost());

  private ArticulatoryCost() {}

  @Override
  public JoinCost.Measure learn(Corpus corpus, Progress progress) {
    Articulator articulator = Articulator.of(corpus, progress);
    int width = 2 * articulator.attributes().size();
    Frames table =
        Frames.concatenate(
            Parallel.map(
                corpus.recordings(),
                "Finding articulatory attributes",
                progress,
                recording -> {
                  List<Unit> units = corpus.unitsOf(recording);
                  Frames cepstra = Acoustics.of(recording);
                  return Frames.of(
                      Stream.concat(Stream.of(units.get(0).start()), units.stream().map(Unit::end))
                          .map(cut -> at(articulator, cepstra, cut))
                          .toList(),
                      width);
                }),
            width);
    Memo<Recording, Frames> recent = Memo.ofLast(8);
    BiFunction<Unit, Cut, double[]> around =
        (unit, cut) ->
            cut.row() >= 0
                ? table.row(cut.row())
                : at(
                    articulator,
                    recent.get(unit.recording(), () -> Acoustics.of(unit.recording())),
                    cut);
    return new JoinCost.Measure() {
      @Override
      public double of(Unit left, Unit right) {
        return Articulator.mismatch(
            around.apply(left, left.end()), around.apply(right, right.start()));
      }

      @Override
      public JoinCost.Pairs between(List<Unit> lefts, List<Unit> rights) {
        List<double[]> ends = lefts.stream().map(left -> around.apply(left, left.end())).toList();
        List<double[]> starts =
            rights.stream().map(right -> around.apply(right, right.start())).toList();
        return (left, right) -> Articulator.mismatch(ends.get(left), starts.get(right));
      }
    };
  }

  private static double[] at(Articulator articulator, Frames cepstra, Cut cut) {
    return articulator.around(cepstra, Acoustics.frameAt(cut.seconds()));
  }
}
