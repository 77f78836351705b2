package org.splicebench.label;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A label of the tier {@link Annotation#PARASITES}: "PRG" for a parasite, "PRG? 0.62" for a
 * detector's find that nobody has reviewed, and "not PRG" for one that was rejected.
 *
 * @param probability the detector's; NaN unless the mark is a find
 */
public record ParasiteMark(
    double startSeconds, double endSeconds, String kind, State state, double probability) {
  private static final Pattern FIND = Pattern.compile("([^?]+)\\? *(0|1|[01]?\\.\\d+)?");
  private static final String NOT = "not ";

  /** How far it has been reviewed. */
  public enum State {
    FOUND,
    ACCEPTED,
    REJECTED
  }

  public static ParasiteMark accepted(double startSeconds, double endSeconds, String kind) {
    return new ParasiteMark(startSeconds, endSeconds, kind, State.ACCEPTED, Double.NaN);
  }

  /** A recording's marks, in order. */
  public static List<ParasiteMark> in(Annotation labels) {
    return labels.titled(Annotation.PARASITES).stream()
        .flatMap(tier -> tier.items().stream())
        .filter(item -> !item.label().isBlank() && item.seconds() > 0)
        .map(ParasiteMark::of)
        .toList();
  }

  /**
   * The labels with these as their only marks. Of marks that overlap, the first in the list is
   * kept.
   */
  public static Annotation replace(Annotation labels, List<ParasiteMark> marks, double seconds) {
    List<ParasiteMark> kept = new ArrayList<>();
    for (ParasiteMark mark : marks) {
      if (kept.stream()
          .allMatch(other -> other.overlap(mark.startSeconds, mark.endSeconds) <= 1e-9)) {
        kept.add(mark);
      }
    }
    kept.sort(Comparator.comparingDouble(ParasiteMark::startSeconds));
    return Tiling.of(
        labels.with(
            Tier.ofIntervals(
                labels.titled(Annotation.PARASITES).map(Tier::name).orElse(Annotation.PARASITES),
                kept.stream().map(ParasiteMark::interval).toList())),
        seconds);
  }

  private static ParasiteMark of(Interval item) {
    String label = item.label().strip();
    Matcher find = FIND.matcher(label);
    boolean found = find.matches();
    boolean rejected = label.toLowerCase(Locale.ROOT).startsWith(NOT);
    return new ParasiteMark(
        item.startSeconds(),
        item.endSeconds(),
        (rejected ? label.substring(NOT.length()) : found ? find.group(1) : label)
            .strip()
            .toUpperCase(Locale.ROOT),
        rejected ? State.REJECTED : found ? State.FOUND : State.ACCEPTED,
        found && !rejected && find.group(2) != null
            ? Double.parseDouble(find.group(2))
            : Double.NaN);
  }

  public Interval interval() {
    return new Interval(
        startSeconds,
        endSeconds,
        switch (state) {
          case ACCEPTED -> kind;
          case REJECTED -> NOT + kind;
          case FOUND ->
              kind
                  + (Double.isNaN(probability)
                      ? "?"
                      : String.format(Locale.ROOT, "? %.2f", probability));
        });
  }

  /** Whether takes treat it as a parasite. */
  public boolean counts() {
    return state != State.REJECTED;
  }

  /** How long it shares with a stretch; negative, by the gap, if they are apart. */
  public double overlap(double fromSeconds, double toSeconds) {
    return Math.min(endSeconds, toSeconds) - Math.max(startSeconds, fromSeconds);
  }

  public ParasiteMark reviewed(boolean accepted) {
    return new ParasiteMark(
        startSeconds, endSeconds, kind, accepted ? State.ACCEPTED : State.REJECTED, Double.NaN);
  }

  public ParasiteMark between(double fromSeconds, double toSeconds) {
    return new ParasiteMark(fromSeconds, toSeconds, kind, state, probability);
  }
}
