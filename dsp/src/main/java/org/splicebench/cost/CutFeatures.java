package org.splicebench.cost;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.analysis.FitOptions;
import org.splicebench.analysis.Side;
import org.splicebench.analysis.Trajectory;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * Every spectral block at any cut, for one way of fitting trajectories. Once {@link #prepare}d it
 * reads the corpus's own cuts from tables; other cuts are measured when asked for.
 */
public final class CutFeatures {
  private static final List<SpectralBlock> DYNAMIC =
      Stream.of(SpectralBlock.values())
          .filter(block -> block.kind() != SpectralBlock.Kind.STATIC)
          .toList();

  private final Corpus corpus;
  private final FitOptions fit;
  private final Lock preparing = new ReentrantLock();
  private volatile Map<Side, Map<SpectralBlock, CutTable>> tables;
  private volatile boolean prepared;

  /** Prepared features of the corpus before a correction, from which rows can be copied. */
  private volatile SoftReference<@Nullable CutFeatures> earlier;

  CutFeatures(Corpus corpus, FitOptions fit, SoftReference<@Nullable CutFeatures> earlier) {
    this.earlier = earlier;
    this.corpus = corpus;
    this.fit = fit;
    tables = Map.of(Side.LEFT, statics(), Side.RIGHT, statics());
  }

  /** Whether the deltas and derivatives of the whole corpus are at hand. */
  public boolean prepared() {
    return prepared;
  }

  /** Measures the whole corpus, unless that is done. The slow part is cached on disk. */
  public void prepare(Progress progress) {
    while (!prepared) {
      if (preparing.tryLock()) {
        try {
          if (!prepared) {
            measureAll(progress);
          }
        } finally {
          preparing.unlock();
        }
      } else {
        // Another thread is at it, and may yet be cancelled.
        progress.report("Waiting for trajectories", 0);
        LockSupport.parkNanos(5_000_000);
      }
    }
  }

  /** The block's values where the unit meets a join of which it is the given side. */
  public double[] at(SpectralBlock block, Unit unit, Side side) {
    Cut cut = unit.cut(side);
    CutTable table = cut.row() < 0 ? null : Objects.requireNonNull(tables.get(side)).get(block);
    return table != null
        ? table.row(cut.row())
        : measure(
            block,
            unit.recording(),
            cut.mark(),
            () -> new Trajectory(unit.recording().analysis().marks(), cut.mark(), side, fit));
  }

  /** Left less right, in the feature's own units. */
  public double[] difference(SpectralBlock block, UnitPair join) {
    return Vectors.minus(at(block, join.left(), Side.LEFT), at(block, join.right(), Side.RIGHT));
  }

  private double[] measure(
      SpectralBlock block, Recording recording, int mark, Supplier<Trajectory> trajectory) {
    Frames periods = recording.analysis().spectra().of(block.feature());
    double[] values =
        switch (block.kind()) {
          case STATIC -> periods.row(mark);
          // The first mark has none before it, so it takes the step after.
          case DELTA ->
              Vectors.minus(
                  periods.row(Math.min(periods.rows() - 1, Math.max(1, mark))),
                  periods.row(Math.max(0, mark - 1)));
          case D1 ->
              trajectory
                  .get()
                  .derivative(recording.spectra(fit.windowMillis()).of(block.feature()), 1);
          case D2 ->
              trajectory
                  .get()
                  .derivative(recording.spectra(fit.windowMillis()).of(block.feature()), 2);
        };
    // Rounded as in the tables, so that a cut has the same features either way.
    Arrays.setAll(values, i -> (float) values[i]);
    return values;
  }

  private void measureAll(Progress progress) {
    Map<SpectralBlock, CutTable> left = emptyTables();
    Map<SpectralBlock, CutTable> right = fit.oneSided() ? emptyTables() : left;
    Parallel.map(
        corpus.recordings(),
        "Fitting trajectories",
        progress,
        recording -> {
          fill(left, recording, Side.LEFT);
          if (fit.oneSided()) {
            fill(right, recording, Side.RIGHT);
          }
          return recording;
        });
    tables = Map.of(Side.LEFT, left, Side.RIGHT, right);
    prepared = true;
    earlier = new SoftReference<>(null);
  }

  private void fill(Map<SpectralBlock, CutTable> into, Recording recording, Side side) {
    CutFeatures old = earlier.get();
    Map<Integer, Integer> oldRows = new HashMap<>();
    if (old != null
        && old.fit.equals(fit)
        && old.corpus.recording(recording.name()).equals(Optional.of(recording))) {
      old.cuts(recording).forEach(cut -> oldRows.put(cut.mark(), cut.row()));
    }
    cuts(recording)
        .forEach(
            cut -> {
              Integer row = oldRows.get(cut.mark());
              if (old != null && row != null) {
                DYNAMIC.forEach(
                    block ->
                        Objects.requireNonNull(into.get(block))
                            .set(cut.row(), old.table(side, block).row(row)));
              } else {
                Trajectory trajectory =
                    new Trajectory(recording.analysis().marks(), cut.mark(), side, fit);
                DYNAMIC.forEach(
                    block ->
                        Objects.requireNonNull(into.get(block))
                            .set(
                                cut.row(),
                                measure(block, recording, cut.mark(), () -> trajectory)));
              }
            });
  }

  private Stream<Cut> cuts(Recording recording) {
    List<Unit> units = corpus.unitsOf(recording);
    return Stream.concat(Stream.of(units.get(0).start()), units.stream().map(Unit::end));
  }

  private CutTable table(Side side, SpectralBlock block) {
    return Objects.requireNonNull(Objects.requireNonNull(tables.get(side)).get(block));
  }

  private Map<SpectralBlock, CutTable> statics() {
    return new EnumMap<>(
        Map.of(
            SpectralBlock.MFCC,
            CutTable.of(corpus.mfccAtCuts()),
            SpectralBlock.LSF,
            CutTable.of(corpus.lsfAtCuts())));
  }

  private Map<SpectralBlock, CutTable> emptyTables() {
    Map<SpectralBlock, CutTable> all = statics();
    DYNAMIC.forEach(
        block ->
            all.put(
                block,
                CutTable.empty(
                    corpus.mfccAtCuts().rows(), block.size(), corpus.store().cache().folder())));
    return all;
  }
}
