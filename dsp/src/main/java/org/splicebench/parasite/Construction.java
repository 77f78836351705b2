package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.analysis.Analysis;
import org.splicebench.label.ParasiteMark;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.Notation;
import org.splicebench.signal.Audio;

/**
 * Splices parasites into clean recordings. A glottal one is the onset of a vowel after a pause, and
 * a schwa the middle of the most schwa-like vowel, always from another of the given recordings.
 * Every other boundary where one could lie gets a sham splice.
 */
public final class Construction {
  private static final int RATE = Analysis.RATE;
  private static final double FADE_SECONDS = 0.004;
  private static final double LONGEST_SECONDS = 0.07;
  private static final double SHORTEST_SECONDS = 0.04;

  /** The share of a kind's boundaries that get one, near the paper's. */
  private static final Map<String, Double> SHARES = Map.of("PRG", 0.5, "POG", 0.25, "SCHWA", 0.3);

  private record Donor(Speech speech, double startSeconds) {}

  private final List<Donor> onsets = new ArrayList<>();
  private final List<Donor> schwas = new ArrayList<>();
  private final List<Donor> silences = new ArrayList<>();
  private final Random random;

  private Construction(List<Speech> all, long seed) {
    random = new Random(seed);
    Articulation schwa = Notation.IPA.describe("ə").orElseThrow();
    String nearest =
        all.stream()
            .flatMap(speech -> speech.segments().stream())
            .filter(Segment::isVowel)
            .min(Comparator.comparingDouble(vowel -> vowel.made().distance(schwa)))
            .map(Segment::symbol)
            .orElse("");
    for (Speech speech : all) {
      for (int i = 0; i < speech.segments().size(); i++) {
        Segment own = speech.segment(i);
        double spare = own.endSeconds() - own.startSeconds() - LONGEST_SECONDS;
        if (own.isVowel() && spare > 0 && speech.segment(i - 1).isPause()) {
          onsets.add(new Donor(speech, onset(speech.sound().get(), own)));
        } else if (own.isPause() ? spare > 0.06 : spare > 0 && own.symbol().equals(nearest)) {
          (own.isPause() ? silences : schwas)
              .add(new Donor(speech, own.startSeconds() + spare / 2));
        }
      }
    }
    if (Stream.of(onsets, schwas, silences)
        .anyMatch(donors -> donors.stream().map(Donor::speech).distinct().limit(2).count() < 2)) {
      throw new InputException(
          "Parasites cannot be constructed from these recordings: at least two each must have a vowel after a pause, a central vowel and a long pause. Give a larger corpus.");
    }
  }

  /** The recordings with their parasites marked. */
  public static List<Speech> of(List<Speech> clean, long seed) {
    Construction construction = new Construction(clean, seed);
    return clean.stream().map(construction::infest).toList();
  }

  /** Where the sound first comes within 20 dB of the vowel's loudest. */
  private static double onset(Audio audio, Segment vowel) {
    float peak = audio.between(vowel.startSeconds(), vowel.endSeconds()).peak();
    return IntStream.range(
            audio.indexAt(vowel.startSeconds() - 0.03), audio.indexAt(vowel.endSeconds()))
        .filter(i -> Math.abs(audio.at(i)) > peak / 10)
        .mapToDouble(i -> Math.max(0, i / (double) RATE - FADE_SECONDS))
        .findFirst()
        .orElse(vowel.startSeconds());
  }

  private Speech infest(Speech speech) {
    Audio audio = speech.sound().get();
    List<Audio> parts = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    List<ParasiteMark> marks = new ArrayList<>();
    double added = 0;
    double from = 0;
    double lastEnd = 0;
    for (int n = 1; n < speech.segments().size(); n++) {
      Segment before = speech.segment(n - 1);
      Segment after = speech.segment(n);
      List<Kind> possible =
          Kind.STANDARD.stream().filter(kind -> kind.mayLie(before, after)).toList();
      double time = after.startSeconds();
      double end = time + added;
      if (!possible.isEmpty()) {
        Optional<Kind> kind =
            possible.stream()
                .filter(one -> random.nextDouble() < SHARES.getOrDefault(one.name(), 0.0))
                .findFirst();
        Audio piece =
            kind.isPresent()
                ? take(kind.get().equals(Kind.SCHWA) ? schwas : onsets, speech)
                : before.isPause() || after.isPause()
                    ? take(silences, speech)
                    : audio.between(time - 0.01, time);
        parts.add(audio.between(from, time).faded());
        parts.add(piece.faded());
        if (kind.isPresent()) {
          marks.add(ParasiteMark.accepted(end, end + piece.seconds(), kind.get().name()));
        }
        // As an aligner would, the phone labels give the new stretch to the pause, or else share
        // it.
        end += piece.seconds() * (before.isPause() ? 1 : after.isPause() ? 0 : 0.5);
        added += piece.seconds();
        from = time;
      }
      segments.add(before.between(lastEnd, end));
      lastEnd = end;
    }
    parts.add(audio.between(from, audio.seconds()).faded());
    Audio made = Audio.concatenate(parts);
    segments.add(speech.segment(speech.segments().size() - 1).between(lastEnd, made.seconds()));
    return new Speech(speech.name(), speech.group(), () -> made, segments, marks, true);
  }

  private Audio take(List<Donor> donors, Speech host) {
    List<Donor> others =
        donors.stream().filter(donor -> !donor.speech().name().equals(host.name())).toList();
    Donor donor = others.get(random.nextInt(others.size()));
    return donor
        .speech()
        .sound()
        .get()
        .between(
            donor.startSeconds(),
            donor.startSeconds() + random.nextDouble(SHORTEST_SECONDS, LONGEST_SECONDS));
  }
}
