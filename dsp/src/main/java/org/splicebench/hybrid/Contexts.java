package org.splicebench.hybrid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.corpus.Phone;
import org.splicebench.learn.ContextTree;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Pinyin;
import org.splicebench.phonetics.Stress;
import org.splicebench.stats.Ranks;

/**
 * What the HMM voice knows of a phone's surroundings, and the questions that it may ask of them.
 */
final class Contexts {
  private static final int NEIGHBOURS = 5;
  private static final int MOST = 12;
  private static final int COUNTS = 8;

  private Contexts() {}

  /** Two phones on each side and the phone, then its stress and its place in word and phrase. */
  static int[] of(List<Phone> phones, int index) {
    Phone own = phones.get(index);
    IntUnaryOperator id = i -> i < 0 || i >= phones.size() ? PhoneSet.PAUSE : phones.get(i).id();
    return IntStream.concat(
            IntStream.rangeClosed(index - 2, index + 2).map(id),
            IntStream.of(
                    own.stress() == Stress.STRONG ? 2 : own.stress() == Stress.WEAK ? 0 : 1,
                    own.startsWord() ? 1 : 0,
                    own.endsWord() ? 1 : 0,
                    own.syllable(),
                    own.syllables() - 1 - own.syllable(),
                    own.syllables(),
                    own.lastPhrase() ? 1 : 0,
                    index == 0 ? 0 : index == phones.size() - 1 ? 2 : 1)
                .map(count -> Math.min(MOST, count)))
        .toArray();
  }

  static List<ContextTree.Question> questions(PhoneSet set) {
    List<BitSet> groups = groups(set);
    return Stream.concat(
            IntStream.range(0, NEIGHBOURS)
                .boxed()
                .flatMap(
                    feature ->
                        groups.stream().map(group -> new ContextTree.Question(feature, group))),
            IntStream.range(NEIGHBOURS, NEIGHBOURS + COUNTS)
                .boxed()
                .flatMap(
                    feature ->
                        IntStream.range(0, MOST)
                            .mapToObj(
                                most ->
                                    new ContextTree.Question(
                                        feature, bits(IntStream.rangeClosed(0, most))))))
        .toList();
  }

  /**
   * Each phone alone and with those nearest it, those that start or end with an attribute, and
   * Mandarin's tones and finals.
   */
  private static List<BitSet> groups(PhoneSet set) {
    Set<BitSet> groups = new LinkedHashSet<>();
    Consumer<IntPredicate> add =
        test -> groups.add(bits(IntStream.range(0, set.size()).filter(test)));
    List<List<Set<Attribute>>> parts =
        IntStream.range(0, set.size()).mapToObj(phone -> Attribute.of(set, phone)).toList();
    for (Attribute attribute : Attribute.values()) {
      add.accept(phone -> parts.get(phone).get(0).contains(attribute));
      add.accept(phone -> parts.get(phone).get(parts.get(phone).size() - 1).contains(attribute));
    }
    for (int phone = 0; phone < set.size(); phone++) {
      int own = phone;
      int[] nearest =
          Ranks.ascending(
              IntStream.range(0, set.size())
                  .mapToDouble(other -> other == own ? -1 : set.distance(own, other))
                  .toArray());
      IntStream.of(1, 3, 6).forEach(count -> groups.add(bits(Arrays.stream(nearest).limit(count))));
      if (set.notation() == Notation.PINYIN) {
        add.accept(other -> Pinyin.tone(set.symbol(other)) == Pinyin.tone(set.symbol(own)));
        add.accept(
            other -> Pinyin.segments(set.symbol(other)).equals(Pinyin.segments(set.symbol(own))));
      }
    }
    return List.copyOf(groups);
  }

  private static BitSet bits(IntStream values) {
    BitSet bits = new BitSet();
    values.forEach(bits::set);
    return bits;
  }
}
