package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.splicebench.label.ParasiteMark;
import org.splicebench.stats.Spread;

/** The examples from which one kind is learnt. */
record Examples(Kind kind, List<Site> positives, List<Site> negatives) {
  static final int LEAST = 5;
  private static final int MOST_POSITIVES = 120;
  private static final int MOST_NEGATIVES = 200;

  /**
   * Unreviewed finds teach nothing. Where few boundaries are known to be clean, those of unmarked
   * recordings are presumed so.
   */
  static Examples of(Kind kind, List<Speech> all, Consumer<String> warnings) {
    List<Site> positives = new ArrayList<>();
    List<Site> rejected = new ArrayList<>();
    List<Site> clean = new ArrayList<>();
    List<Site> presumed = new ArrayList<>();
    long accepted = 0;
    for (Speech speech : all) {
      Map<Integer, ParasiteMark> marks = speech.marksAtSites(kind);
      accepted +=
          speech.marks().stream()
              .filter(
                  mark ->
                      mark.kind().equals(kind.name())
                          && mark.state() == ParasiteMark.State.ACCEPTED)
              .count();
      for (int boundary : speech.sites(kind)) {
        ParasiteMark mark = marks.get(boundary);
        if (mark == null || mark.state() == ParasiteMark.State.REJECTED) {
          (mark != null ? rejected : speech.checked() ? clean : presumed)
              .add(new Site(speech, boundary, Optional.empty()));
        } else if (mark.state() == ParasiteMark.State.ACCEPTED) {
          positives.add(new Site(speech, boundary, Optional.of(mark)));
        }
      }
    }
    if (accepted > positives.size()) {
      warnings.accept(
          "Left out: "
              + (accepted - positives.size())
              + " of the "
              + kind.name()
              + " marks, which lie in none of its contexts ("
              + kind.contexts()
              + ").");
    }
    List<Site> negatives = new ArrayList<>(Spread.of(rejected, MOST_NEGATIVES / 2));
    negatives.addAll(Spread.of(clean, MOST_NEGATIVES - negatives.size()));
    negatives.addAll(Spread.of(presumed, Math.max(0, MOST_NEGATIVES / 3 - negatives.size())));
    return new Examples(kind, Spread.of(positives, MOST_POSITIVES), negatives);
  }

  boolean enough() {
    return positives.size() >= LEAST && negatives.size() >= LEAST;
  }

  /** Whether folds can be split by recording. */
  boolean spread() {
    return positives.stream().map(Site::group).distinct().count() >= 3;
  }

  String lack() {
    return positives.size() < LEAST
        ? kind.name()
            + " has "
            + positives.size()
            + " of the "
            + LEAST
            + " marked examples that are needed (20 are good)."
        : kind.name()
            + " has "
            + negatives.size()
            + " of the "
            + LEAST
            + " places without it that are needed ("
            + kind.contexts()
            + ").";
  }

  List<Site> sites() {
    return Stream.concat(positives.stream(), negatives.stream()).toList();
  }
}
