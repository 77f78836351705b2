package org.splicebench.cost;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Stress;
import org.splicebench.stats.Vectors;

/** The built-in target sub-costs (Hunt and Black 1996). */
final class TargetCosts {
  /** The neighbour that a half-phone does not touch counts for this much. */
  private static final double FAR_SIDE = 0.25;

  static final List<TargetCost> ALL =
      List.of(
          new TargetCost(
              new CostInfo(
                  "context",
                  "Context",
                  "Whether the neighbouring phones are those of the target.",
                  1),
              new Neighbours((phones, a, b) -> a == b ? 0 : 1)),
          new TargetCost(
              new CostInfo(
                  "class",
                  "Class",
                  "How unlike the neighbouring phones are in manner, place and voicing.",
                  1),
              new Neighbours(PhoneSet::distance)),
          new TargetCost(
              new CostInfo(
                  "stress", "Stress", "Whether the syllable is stressed as in the target.", 0.5),
              new ByPlace(TargetCosts::stress)),
          new TargetCost(
              new CostInfo(
                  "position",
                  "Position",
                  "Whether the phone has the same place in its word and phrase.",
                  0.5),
              new ByPlace(TargetCosts::position)),
          new TargetCost(
              new CostInfo(
                  "duration",
                  "Duration",
                  "The log ratio of the unit's duration to the target's.",
                  1),
              new Gap(
                  HalfPhone::logSeconds,
                  unit -> unit.content().logSeconds(),
                  columns -> columns.logSeconds)),
          new TargetCost(
              new CostInfo(
                  "target-f0",
                  "Target F0",
                  "Semitones between the unit's mean F0 and the target's.",
                  0.5),
              new Gap(
                  HalfPhone::semitones,
                  unit -> unit.content().semitones(),
                  columns -> columns.semitones)),
          new TargetCost(
              new CostInfo(
                  CostModel.OUTLIER,
                  "Outlier",
                  "How odd the unit is for its phone in duration, F0, power and spectrum. Most outliers are labelling errors.",
                  0.5),
              new Gap(wanted -> 0, Unit::outlier, columns -> columns.outlier)));

  private interface PhoneDistance {
    double between(PhoneSet phones, int a, int b);
  }

  private TargetCosts() {}

  /** A measure that can be taken of all the units of a kind at once. */
  interface Bulk extends TargetCost.Measure {
    void addAll(
        HalfPhone wanted, UnitColumns columns, PhoneSet phones, double scale, double[] sums);
  }

  private record Neighbours(PhoneDistance distance) implements Bulk {
    @Override
    public double of(HalfPhone wanted, Unit unit, PhoneSet phones) {
      double before = distance.between(phones, wanted.phone().previous(), unit.phone().previous());
      double after = distance.between(phones, wanted.phone().next(), unit.phone().next());
      return wanted.half() == Half.FIRST ? before + FAR_SIDE * after : after + FAR_SIDE * before;
    }

    @Override
    public void addAll(
        HalfPhone wanted, UnitColumns columns, PhoneSet phones, double scale, double[] sums) {
      boolean first = wanted.half() == Half.FIRST;
      double[] before = new double[phones.size()];
      double[] after = new double[phones.size()];
      for (int id = 0; id < before.length; id++) {
        before[id] =
            scale
                * (first ? 1 : FAR_SIDE)
                * distance.between(phones, wanted.phone().previous(), id);
        after[id] =
            scale * (first ? FAR_SIDE : 1) * distance.between(phones, wanted.phone().next(), id);
      }
      for (int i = 0; i < sums.length; i++) {
        sums[i] += before[columns.previous[i]] + after[columns.next[i]];
      }
    }
  }

  /** A measure that reads only stress and position. */
  private record ByPlace(TargetCost.Measure measure) implements Bulk {
    @Override
    public double of(HalfPhone wanted, Unit unit, PhoneSet phones) {
      return measure.of(wanted, unit, phones);
    }

    @Override
    public void addAll(
        HalfPhone wanted, UnitColumns columns, PhoneSet phones, double scale, double[] sums) {
      double[] costs = new double[columns.places.size()];
      Arrays.setAll(costs, place -> scale * measure.of(wanted, columns.places.get(place), phones));
      for (int i = 0; i < sums.length; i++) {
        sums[i] += costs[columns.place[i]];
      }
    }
  }

  /** The difference in one number. Only F0 can be absent. */
  private record Gap(
      ToDoubleFunction<HalfPhone> asked,
      ToDoubleFunction<Unit> has,
      Function<UnitColumns, UnitColumns.Values> column)
      implements Bulk {
    @Override
    public double of(HalfPhone wanted, Unit unit, PhoneSet phones) {
      return Jump.between(
          asked.applyAsDouble(wanted), has.applyAsDouble(unit), JoinCosts.VOICING_SEMITONES);
    }

    @Override
    public void addAll(
        HalfPhone wanted, UnitColumns columns, PhoneSet phones, double scale, double[] sums) {
      double value = asked.applyAsDouble(wanted);
      UnitColumns.Values values = column.apply(columns);
      double oneSided = scale * JoinCosts.VOICING_SEMITONES;
      // No branch, so that the loops are vectorised.
      double[] numbers = values.numbers();
      double[] present = values.present();
      if (Double.isNaN(value)) {
        Vectors.accumulate(sums, oneSided, present);
        return;
      }
      for (int i = 0; i < sums.length; i++) {
        sums[i] += present[i] * scale * Math.abs(value - numbers[i]) + (1 - present[i]) * oneSided;
      }
    }
  }

  private static double stress(HalfPhone wanted, Unit unit, PhoneSet phones) {
    Stress asked = wanted.phone().stress();
    Stress has = unit.phone().stress();
    if (asked == has || asked == Stress.UNKNOWN || has == Stress.UNKNOWN) {
      return 0;
    }
    return phones.phoneClass(unit.phone().id()) == PhoneClass.VOWEL ? 1 : 0.3;
  }

  private static double position(HalfPhone wanted, Unit unit, PhoneSet phones) {
    Phone a = wanted.phone();
    Phone b = unit.phone();
    return (a.startsWord() == b.startsWord() ? 0 : 1)
        + (a.endsWord() == b.endsWord() ? 0 : 1)
        + (a.inFirstSyllable() == b.inFirstSyllable() ? 0 : 0.3)
        + (a.inLastSyllable() == b.inLastSyllable() ? 0 : 1);
  }
}
