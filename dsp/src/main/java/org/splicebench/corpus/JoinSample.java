package org.splicebench.corpus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.splicebench.phonetics.PhoneClass;

/** Seeded samples of the artificial joins that a corpus could make. */
public final class JoinSample {
  private static final long SEED = 1996;

  private JoinSample() {}

  /**
   * Up to {@code count} different joins. Each is a unit that passes the filter, followed by a rival
   * of its natural successor: another unit of the same half-phone.
   */
  public static List<UnitPair> of(Corpus corpus, Predicate<Unit> lefts, int count) {
    List<Unit> units =
        corpus.units().stream()
            .filter(unit -> lefts.test(unit) && corpus.after(unit).isPresent())
            .toList();
    return draw(units, left -> corpus.unitsLike(corpus.after(left).orElseThrow().content()), count);
  }

  /** Up to {@code count} different joins between the same half-phones as the given one's. */
  public static List<UnitPair> like(Corpus corpus, UnitPair join, int count) {
    return draw(
        corpus.unitsLike(join.left().content()),
        left -> corpus.unitsLike(join.right().content()),
        count);
  }

  /**
   * Whether a join after the unit lies in the middle of a vowel, as all of Kirkpatrick et al.'s do.
   */
  public static Predicate<Unit> midVowel(Corpus corpus) {
    return unit ->
        unit.content().half() == Half.FIRST
            && corpus.phoneSet().phoneClass(unit.phone().id()) == PhoneClass.VOWEL;
  }

  /**
   * Up to {@code count} different joins from a left unit to one of those that {@code rights} offers
   * for it.
   */
  public static List<UnitPair> draw(
      List<Unit> lefts, Function<Unit, List<Unit>> rights, int count) {
    Random random = new Random(SEED);
    Map<Long, UnitPair> drawn = new LinkedHashMap<>();
    for (int tries = 0; !lefts.isEmpty() && drawn.size() < count && tries < 4 * count; tries++) {
      Unit left = lefts.get(random.nextInt(lefts.size()));
      List<Unit> offered = rights.apply(left);
      Unit right = offered.isEmpty() ? null : offered.get(random.nextInt(offered.size()));
      if (right != null && !left.precedes(right)) {
        drawn.putIfAbsent(left.index() * 2_147_483_659L + right.index(), new UnitPair(left, right));
      }
    }
    return List.copyOf(drawn.values());
  }
}
