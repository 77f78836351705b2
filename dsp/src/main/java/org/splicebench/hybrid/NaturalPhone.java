package org.splicebench.hybrid;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.corpus.Unit;
import org.splicebench.signal.Audio;

/** One whole phone of the corpus: its two units, and its mel-cepstra. */
public record NaturalPhone(Unit first, Unit second, Course course) {
  /** Its mean F0; NaN if it is unvoiced. */
  public double semitones() {
    return Stream.of(first, second)
        .mapToDouble(unit -> unit.content().semitones())
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  public double seconds() {
    return first.seconds() + second.seconds();
  }

  public Audio audio() {
    return first
        .recording()
        .audio(first.recording().format().rate())
        .between(first.start().seconds(), second.end().seconds())
        .faded();
  }

  static List<NaturalPhone> in(Material one, List<List<Integer>> timing) {
    return IntStream.range(0, one.size())
        .mapToObj(
            n ->
                new NaturalPhone(
                    one.units().get(2 * n),
                    one.units().get(2 * n + 1),
                    new Course(one.cepstra(), timing.get(n))))
        .toList();
  }
}
