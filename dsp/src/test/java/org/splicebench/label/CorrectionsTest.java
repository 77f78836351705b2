package org.splicebench.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private static final Annotation LABELS =
      new Annotation(
          List.of(
              tier("words", "hi", 0.5, ""),
              tier("phones", "h", 0.2, "ai", 0.5, ""),
              tier("confidence", "0.9", 0.2, "0.1", 0.5, "")));

  /** Labels with the boundaries between them, from 0 to 1 s. */
  private static Tier tier(String name, Object... parts) {
    return Tier.ofIntervals(
        name,
        IntStream.rangeClosed(0, parts.length / 2)
            .mapToObj(
                i ->
                    new Interval(
                        i == 0 ? 0 : (double) parts[2 * i - 1],
                        2 * i + 1 < parts.length ? (double) parts[2 * i + 1] : 1,
                        (String) parts[2 * i]))
            .toList());
  }

  @Test
  void aWordsBoundaryFollowsItsPhonesButTheConfidenceStays() {
    assertThat(Corrections.move(LABELS, 1, 2, 0.6, true).tiers())
        .containsExactly(
            tier("words", "hi", 0.6, ""),
            tier("phones", "h", 0.2, "ai", 0.6, ""),
            LABELS.tiers().get(2));
    assertThat(Corrections.move(LABELS, 1, 2, 0.6, false).tiers().get(0))
        .isEqualTo(LABELS.tiers().get(0));
  }

  @Test
  void aBoundaryStopsShortOfItsNeighbourOnEveryTier() {
    Annotation moved = Corrections.move(LABELS, 0, 1, 0.05, true);
    assertThat(moved.tiers().get(0).items().get(1).startSeconds()).isEqualTo(0.202, within(1e-12));
    assertThat(Corrections.move(LABELS, 1, 0, 0.1, true)).isEqualTo(LABELS);
  }

  @Test
  void addingAndRemovingAreInverses() {
    Annotation added = Corrections.add(LABELS, 1, 0.25);
    assertThat(added.tiers().get(1)).isEqualTo(tier("phones", "h", 0.2, "ai", 0.25, "", 0.5, ""));
    assertThat(Corrections.remove(added, 1, 2)).isEqualTo(LABELS);
    assertThat(Corrections.add(LABELS, 1, 0.2005)).isEqualTo(LABELS);
    assertThat(Corrections.remove(LABELS, 1, 1).tiers().get(1))
        .isEqualTo(tier("phones", "ai", 0.5, ""));
  }

  @Test
  void repeatedAndEmptyTierNamesCanBeToldApart() {
    Annotation labels =
        new Annotation(
            List.of(
                tier("a", "Good morning", 0.5, "to you", 0.7, "all of you"),
                tier("a", "g", 0.5, "u"),
                tier("", "")));
    assertThat(labels.titles()).containsExactly("a", "a #2", "#3");
    assertThat(labels.phones()).isEqualTo(labels.titled("a #2")).contains(labels.tiers().get(1));
  }
}
