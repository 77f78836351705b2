package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Transcript;
import org.splicebench.corpus.Unit;
import org.splicebench.label.Interval;
import org.splicebench.label.ParasiteMark;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.signal.Audio;

/**
 * A recording as the detectors take it.
 *
 * @param group recordings of one group are never split between training and test
 * @param sound read when it is needed
 * @param checked whether it has a tier of parasites, so that what is not marked there is clean
 */
public record Speech(
    String name,
    String group,
    Supplier<Audio> sound,
    List<Segment> segments,
    List<ParasiteMark> marks,
    boolean checked) {
  /** Every recording of a corpus, in its order. */
  public static List<Speech> in(Corpus corpus) {
    return corpus.recordings().stream().map(recording -> of(corpus, recording)).toList();
  }

  private static Speech of(Corpus corpus, Recording recording) {
    Transcript transcript = corpus.transcriptOf(recording);
    List<Unit> units = corpus.unitsOf(recording);
    List<Segment> segments = new ArrayList<>();
    boolean vowel = false;
    for (int i = 0; i < transcript.phones().size(); i++) {
      Phone phone = units.get(2 * i).phone();
      Interval label = transcript.phones().get(i);
      Articulation made = corpus.phoneSet().articulation(phone.id());
      vowel = (vowel && !phone.startsWord()) || made.phoneClass() == PhoneClass.VOWEL;
      segments.add(
          new Segment(
              label.startSeconds(),
              label.endSeconds(),
              phone.symbol(),
              made,
              phone.endsWord() && !vowel && !phone.word().isEmpty()));
    }
    return new Speech(
        recording.name(),
        recording.name(),
        () -> recording.audio(Analysis.RATE),
        segments,
        transcript.parasites().orElse(List.of()),
        transcript.parasites().isPresent());
  }

  public double seconds() {
    return segments.get(segments.size() - 1).endSeconds();
  }

  /** Beyond either end there is a pause of no length. */
  Segment segment(int index) {
    return index < 0
        ? Segment.pause(0, 0)
        : index >= segments.size() ? Segment.pause(seconds(), seconds()) : segments.get(index);
  }

  /** The boundaries at which the kind may occur. Boundary n is the start of segment n. */
  List<Integer> sites(Kind kind) {
    return IntStream.rangeClosed(0, segments.size())
        .filter(n -> kind.mayLie(segment(n - 1), segment(n)))
        .boxed()
        .toList();
  }

  /** The marks of a kind, each at the nearest of its sites. One that is near none is left out. */
  Map<Integer, ParasiteMark> marksAtSites(Kind kind) {
    List<Integer> sites = sites(kind);
    Map<Integer, ParasiteMark> placed = new TreeMap<>();
    for (ParasiteMark mark : marks) {
      ToDoubleFunction<Integer> nearness =
          n -> mark.overlap(segment(n).startSeconds(), segment(n).startSeconds());
      sites.stream()
          .filter(
              n ->
                  mark.kind().equals(kind.name())
                      && nearness.applyAsDouble(n) > -Kind.REACH_SECONDS)
          .max(Comparator.comparingDouble(nearness))
          .ifPresent(
              n ->
                  placed.merge(
                      n,
                      mark,
                      (first, next) ->
                          first.state() == ParasiteMark.State.ACCEPTED ? first : next));
    }
    return placed;
  }
}
