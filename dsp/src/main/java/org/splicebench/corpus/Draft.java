package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.phonetics.Notation;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Semitones;

/** A recording cut into half-phones, before the corpus's phone set is known. */
final class Draft {
  private record Reading(Notation notation, boolean english) {}

  private final Recording recording;
  private final Transcript transcript;
  private final PitchTrack pitch;
  private final List<Cut> cuts = new ArrayList<>();
  private final Frames cutLsf;
  private final Frames cutMfcc;
  private final List<Timbre> timbres = new ArrayList<>();

  private final List<String> warnings;
  private final Set<String> labels;

  /** Kept, as a draft outlives a correction to another recording and the lexicon is slow. */
  private final Map<Reading, List<Word>> words = new ConcurrentHashMap<>();

  Draft(Recording recording, Transcript transcript, List<String> warnings) {
    this.recording = recording;
    this.transcript = transcript;
    this.warnings = List.copyOf(warnings);
    labels = transcript.labels();
    Analysis analysis = recording.analysis();
    pitch = analysis.pitch();
    cut(analysis);
    int[] marks = cuts.stream().mapToInt(Cut::mark).toArray();
    cutLsf = analysis.lsfHz().select(marks);
    cutMfcc = analysis.mfcc().select(marks);
    for (int i = 1; i < marks.length; i++) {
      timbres.add(Timbre.of(analysis, marks[i - 1], marks[i]));
    }
  }

  Recording recording() {
    return recording;
  }

  Transcript transcript() {
    return transcript;
  }

  List<String> warnings() {
    return warnings;
  }

  Set<String> labels() {
    return labels;
  }

  /** Its words; if {@code english}, with the lexicon's stress, remembered in {@code stressed}. */
  List<Word> words(Notation notation, boolean english, Map<Word, Word> stressed) {
    return words.computeIfAbsent(
        new Reading(notation, english),
        key ->
            transcript.toWords(notation).stream()
                .map(
                    word ->
                        english
                            ? stressed.computeIfAbsent(
                                word, plain -> plain.withEnglishStress(notation))
                            : word)
                .toList());
  }

  Frames cutLsf() {
    return cutLsf;
  }

  Frames cutMfcc() {
    return cutMfcc;
  }

  /** One for each half-phone. */
  List<Timbre> timbres() {
    return timbres;
  }

  /**
   * The units, numbered from {@code firstUnit} and their cuts from {@code firstRow}; none is an
   * outlier yet.
   */
  List<Unit> units(List<Phone> phones, int firstUnit, int firstRow) {
    List<Cut> numbered =
        cuts.stream()
            .map(
                cut ->
                    new Cut(
                        firstRow + cut.row(),
                        cut.mark(),
                        cut.seconds(),
                        cut.semitones(),
                        cut.powerDb()))
            .toList();
    List<Unit> units = new ArrayList<>();
    for (int i = 0; i < 2 * phones.size(); i++) {
      HalfPhone content =
          HalfPhone.measured(
              phones.get(i / 2),
              i % 2 == 0 ? Half.FIRST : Half.SECOND,
              transcript.phones().get(i / 2),
              pitch);
      units.add(
          new Unit(firstUnit + i, recording, content, numbered.get(i), numbered.get(i + 1), 0));
    }
    return units;
  }

  private void cut(Analysis analysis) {
    double[] times =
        DoubleStream.concat(
                transcript.phones().stream()
                    .flatMapToDouble(
                        phone -> DoubleStream.of(phone.startSeconds(), phone.middleSeconds())),
                DoubleStream.of(recording.seconds()))
            .toArray();
    PitchMarks marks = analysis.marks();
    for (int i = 0; i < times.length; i++) {
      int mark = marks.nearest(times[i]);
      boolean inner = i > 0 && i < times.length - 1;
      boolean fits =
          inner
              && marks.seconds(mark) > cuts.get(i - 1).seconds() + 1e-4
              && marks.seconds(mark) < times[i + 1] - 1e-4;
      cuts.add(
          new Cut(
              i,
              mark,
              fits ? marks.seconds(mark) : times[i],
              Semitones.of(marks.f0Hz(mark)),
              analysis.powerDb().get(mark, 0)));
    }
  }
}
