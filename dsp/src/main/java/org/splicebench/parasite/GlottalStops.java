package org.splicebench.parasite;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.label.ParasiteMark;

/**
 * Takes the labelled glottal stops of a corpus for parasites, so that detection can be measured on
 * real sounds.
 */
final class GlottalStops {
  static final Kind KIND = Kind.of("GLOTTAL", "vowel _ pause, pause _ vowel, vowel _ vowel");

  private GlottalStops() {}

  static boolean isOne(Segment segment) {
    return segment.made().ipa().equals("ʔ");
  }

  /**
   * Each [ʔ] leaves the phones for the marks, and its neighbours share its time. Recordings of the
   * same phones are one group.
   */
  static Speech hidden(Speech speech) {
    List<Segment> left = speech.segments().stream().filter(one -> !isOne(one)).toList();
    IntToDoubleFunction edge =
        n ->
            n == 0
                ? 0
                : n == left.size()
                    ? speech.seconds()
                    : (left.get(n - 1).endSeconds() + left.get(n).startSeconds()) / 2;
    return new Speech(
        speech.name(),
        left.stream().map(Segment::symbol).collect(Collectors.joining()),
        speech.sound(),
        left.isEmpty()
            ? speech.segments()
            : IntStream.range(0, left.size())
                .mapToObj(
                    i -> left.get(i).between(edge.applyAsDouble(i), edge.applyAsDouble(i + 1)))
                .toList(),
        IntStream.range(0, speech.segments().size())
            .filter(
                i ->
                    isOne(speech.segment(i))
                        && KIND.mayLie(speech.segment(i - 1), speech.segment(i + 1)))
            .mapToObj(speech::segment)
            .map(one -> ParasiteMark.accepted(one.startSeconds(), one.endSeconds(), KIND.name()))
            .toList(),
        true);
  }
}
