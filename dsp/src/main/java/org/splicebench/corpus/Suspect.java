package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.splicebench.label.Interval;

/**
 * A phone whose label may be wrong.
 *
 * @param first its first half
 * @param label its times as labelled
 * @param strength how many robust spreads it lies from the usual for that phone
 */
public record Suspect(Unit first, Interval label, Reason reason, double strength) {
  private static final double LEAST_STRENGTH = 3;

  /** What is odd about a phone. */
  public enum Reason {
    LONG("too long"),
    SHORT("too short"),
    HIGH("F0 too high"),
    LOW("F0 too low"),
    LOUD("too loud"),
    QUIET("too quiet"),
    SPECTRUM("odd spectrum"),
    DOUBT("aligner unsure"),
    RARE("label seen once");

    private final String label;

    Reason(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * Every reason for which a phone lies three spreads or more from the usual, the strongest first.
   */
  public static List<Suspect> in(Corpus corpus) {
    List<Deviation> deviations = Outliers.deviations(corpus);
    List<Interval> labels =
        corpus.drafts().stream().flatMap(draft -> draft.transcript().phones().stream()).toList();
    // Among many phones, a label that occurs once is likely a slip of the keyboard.
    double rare = labels.size() > 20 * corpus.phoneSet().size() ? 2 * LEAST_STRENGTH : 0;
    List<Suspect> found = new ArrayList<>();
    for (int phone = 0; phone < labels.size(); phone++) {
      Unit first = corpus.units().get(2 * phone);
      Interval label = labels.get(phone);
      Deviation a = deviations.get(2 * phone);
      Deviation b = deviations.get(2 * phone + 1);
      ObjDoubleConsumer<Reason> offer =
          (reason, strength) -> {
            if (strength >= LEAST_STRENGTH) {
              found.add(new Suspect(first, label, reason, strength));
            }
          };
      offer.accept(Reason.DOUBT, a.doubt());
      if (!first.phone().isPause()) {
        offer.accept(Reason.LONG, a.duration());
        offer.accept(Reason.SHORT, -a.duration());
        offer.accept(Reason.HIGH, Math.max(a.pitch(), b.pitch()));
        offer.accept(Reason.LOW, -Math.min(a.pitch(), b.pitch()));
        offer.accept(Reason.LOUD, (a.power() + b.power()) / 2);
        offer.accept(Reason.QUIET, -(a.power() + b.power()) / 2);
        offer.accept(Reason.SPECTRUM, (a.spectrum() + b.spectrum()) / 2);
        offer.accept(Reason.RARE, corpus.unitsLike(first.content()).size() == 1 ? rare : 0);
      }
    }
    found.sort(Comparator.comparingDouble(Suspect::strength).reversed());
    return List.copyOf(found);
  }
}
