package org.splicebench.take;

import java.util.ArrayList;
import java.util.List;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.label.ParasiteMark;
import org.splicebench.render.CutOut;

/**
 * The part of a marked parasite that a take's units carry.
 *
 * @param places where it lies in the take, whether or not it has been cut out
 */
public record CarriedParasite(String kind, CutOut places) {
  /** Cuts lie on pitch marks, so a neighbour often has this much of a parasite. */
  private static final double SLIVER_SECONDS = 0.005;

  /** Those of a row of units, in order. One that runs on through a natural join is one. */
  public static List<CarriedParasite> in(List<Unit> units, Corpus corpus) {
    List<CarriedParasite> all = new ArrayList<>();
    for (int first = 0, end; first < units.size(); first = end) {
      end = first + 1;
      while (end < units.size() && units.get(end - 1).precedes(units.get(end))) {
        end++;
      }
      List<Unit> run = units.subList(first, end);
      for (ParasiteMark mark : corpus.parasitesOf(run.get(0).recording())) {
        if (mark.overlap(run.get(0).start().seconds(), run.get(run.size() - 1).end().seconds())
            > Math.min(SLIVER_SECONDS, mark.interval().seconds() / 2)) {
          all.add(
              new CarriedParasite(
                  mark.kind(),
                  new CutOut(
                      first + place(run, mark.startSeconds()),
                      first + place(run, mark.endSeconds()))));
        }
      }
    }
    return all;
  }

  private static double place(List<Unit> run, double seconds) {
    return run.stream()
        .mapToDouble(
            unit -> Math.max(0, Math.min(1, (seconds - unit.start().seconds()) / unit.seconds())))
        .sum();
  }
}
