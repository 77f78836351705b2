package org.splicebench.cost;

import java.util.List;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Stress;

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
              (wanted, unit, phones) -> neighbours(wanted, unit, (a, b) -> a == b ? 0 : 1)),
          new TargetCost(
              new CostInfo(
                  "class",
                  "Class",
                  "How unlike the neighbouring phones are in manner, place and voicing.",
                  1),
              (wanted, unit, phones) -> neighbours(wanted, unit, phones::distance)),
          new TargetCost(
              new CostInfo(
                  "stress", "Stress", "Whether the syllable is stressed as in the target.", 0.5),
              TargetCosts::stress),
          new TargetCost(
              new CostInfo(
                  "position",
                  "Position",
                  "Whether the phone has the same place in its word and phrase.",
                  0.5),
              TargetCosts::position),
          new TargetCost(
              new CostInfo(
                  "duration",
                  "Duration",
                  "The log ratio of the unit's duration to the target's.",
                  1),
              (wanted, unit, phones) ->
                  Math.abs(wanted.logSeconds() - unit.content().logSeconds())),
          new TargetCost(
              new CostInfo(
                  "target-f0",
                  "Target F0",
                  "Semitones between the unit's mean F0 and the target's.",
                  0.5),
              (wanted, unit, phones) ->
                  Jump.between(
                      wanted.semitones(), unit.content().semitones(), JoinCosts.VOICING_SEMITONES)),
          new TargetCost(
              new CostInfo(
                  CostModel.OUTLIER,
                  "Outlier",
                  "How odd the unit is for its phone in duration, F0, power and spectrum. Most outliers are labelling errors.",
                  0.5),
              (wanted, unit, phones) -> unit.outlier()));

  private interface PhoneDistance {
    double between(int a, int b);
  }

  private TargetCosts() {}

  private static double neighbours(HalfPhone wanted, Unit unit, PhoneDistance distance) {
    double before = distance.between(wanted.phone().previous(), unit.phone().previous());
    double after = distance.between(wanted.phone().next(), unit.phone().next());
    return wanted.half() == Half.FIRST ? before + FAR_SIDE * after : after + FAR_SIDE * before;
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
