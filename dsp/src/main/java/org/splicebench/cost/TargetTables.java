package org.splicebench.cost;

import java.util.List;
import org.splicebench.Memo;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;

/** Remembers unweighted target sub-costs, so that moving a weight need not measure them again. */
public final class TargetTables {
  private static final long VALUES_KEPT = 12_000_000;

  private record Key(HalfPhone wanted, String cost) {}

  private final Corpus corpus;
  private final Memo<Key, float[]> columns = new Memo<>(VALUES_KEPT, column -> column.length + 50);

  public TargetTables(Corpus corpus) {
    this.corpus = corpus;
  }

  /** The sub-cost of each of {@link Corpus#unitsLike}. */
  float[] of(HalfPhone wanted, String name, TargetCost.Measure measure) {
    return columns.get(
        new Key(wanted, name),
        () -> {
          List<Unit> units = corpus.unitsLike(wanted);
          float[] column = new float[units.size()];
          for (int i = 0; i < column.length; i++) {
            column[i] = (float) measure.of(wanted, units.get(i), corpus.phoneSet());
          }
          return column;
        });
  }
}
