package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.analysis.Spectra;
import org.splicebench.io.Packed;
import org.splicebench.label.Interval;
import org.splicebench.phonetics.Notation;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Semitones;

/** A recording cut into half-phones, before the corpus's phone set is known. */
final class Draft {
  private record Reading(Notation notation, boolean english) {}

  /** Where the features at its cuts lie. */
  private record Tables(Frames lsf, Frames mfcc, int firstRow) {}

  private final Recording recording;
  private final Transcript transcript;
  private final int[] marks;

  /** Of each cut in turn: its time, F0 and power. */
  private final double[] cuts;

  /** Of each half-phone. */
  private final double[] semitones;

  private volatile Tables tables;
  private final List<Timbre> timbres;

  private final List<String> warnings;
  private final Set<String> labels;

  /** Kept, as a draft outlives a correction to another recording and the lexicon is slow. */
  private final Map<Reading, List<Word>> words = new ConcurrentHashMap<>();

  Draft(Recording recording, Transcript transcript, List<String> warnings) {
    this.recording = recording;
    this.transcript = transcript;
    this.warnings = List.copyOf(warnings);
    labels = transcript.labels();
    long times = 0;
    for (Interval phone : transcript.phones()) {
      times = 1_000_003 * times + Double.doubleToLongBits(phone.endSeconds());
    }
    Packed.Reader in =
        recording.derived("cuts", times, out -> measure(recording, transcript.phones(), out));
    marks = in.ints();
    cuts = in.doubles();
    semitones = in.doubles();
    tables =
        new Tables(
            new Frames(in.floats(), Spectra.LSF_ORDER),
            new Frames(in.floats(), Spectra.MFCC_COUNT),
            0);
    timbres = Timbre.read(in);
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

  int cutCount() {
    return marks.length;
  }

  /** Copies the features at its cuts into a corpus's tables, and keeps no copy of its own. */
  void moveInto(Frames lsf, Frames mfcc, int firstRow) {
    Tables old = tables;
    System.arraycopy(
        old.lsf().values(),
        old.firstRow() * lsf.width(),
        lsf.values(),
        firstRow * lsf.width(),
        marks.length * lsf.width());
    System.arraycopy(
        old.mfcc().values(),
        old.firstRow() * mfcc.width(),
        mfcc.values(),
        firstRow * mfcc.width(),
        marks.length * mfcc.width());
    tables = new Tables(lsf, mfcc, firstRow);
  }

  /** One for each half-phone. */
  List<Timbre> timbres() {
    return timbres;
  }

  /** What each half-phone holds, given its phones as the corpus describes them. */
  List<HalfPhone> halves(List<Phone> phones) {
    List<HalfPhone> halves = new ArrayList<>(semitones.length);
    for (int i = 0; i < phones.size(); i++) {
      double logSeconds = Math.log(transcript.phones().get(i).seconds() / 2);
      halves.add(new HalfPhone(phones.get(i), Half.FIRST, logSeconds, semitones[2 * i]));
      halves.add(new HalfPhone(phones.get(i), Half.SECOND, logSeconds, semitones[2 * i + 1]));
    }
    return halves;
  }

  /** The units, numbered from {@code firstUnit} and their cuts from {@code firstRow}. */
  List<Unit> units(List<HalfPhone> halves, double[] outliers, int firstUnit, int firstRow) {
    Cut[] numbered = new Cut[marks.length];
    Arrays.setAll(
        numbered,
        i -> new Cut(firstRow + i, marks[i], cuts[3 * i], cuts[3 * i + 1], cuts[3 * i + 2]));
    List<Unit> units = new ArrayList<>(semitones.length);
    for (int i = 0; i < semitones.length; i++) {
      units.add(
          new Unit(
              firstUnit + i, recording, halves.get(i), numbered[i], numbered[i + 1], outliers[i]));
    }
    return units;
  }

  /** Writes what the constructor reads. It is cached, being a tenth the size of the analysis. */
  private static void measure(Recording recording, List<Interval> phones, Packed.Writer out) {
    Analysis analysis = recording.analysis();
    List<Cut> cuts = cut(recording, phones, analysis);
    int[] marks = cuts.stream().mapToInt(Cut::mark).toArray();
    out.ints(marks);
    out.doubles(
        cuts.stream()
            .flatMapToDouble(cut -> DoubleStream.of(cut.seconds(), cut.semitones(), cut.powerDb()))
            .toArray());
    out.doubles(
        phones.stream()
            .flatMapToDouble(
                phone ->
                    Stream.of(Half.values())
                        .mapToDouble(half -> HalfPhone.semitonesOf(half, phone, analysis.pitch())))
            .toArray());
    out.floats(analysis.lsfHz().select(marks).values());
    out.floats(analysis.mfcc().select(marks).values());
    Timbre.write(
        IntStream.range(1, marks.length)
            .mapToObj(i -> Timbre.of(analysis, marks[i - 1], marks[i]))
            .toList(),
        out);
  }

  private static List<Cut> cut(Recording recording, List<Interval> phones, Analysis analysis) {
    List<Cut> cuts = new ArrayList<>();
    double[] times =
        DoubleStream.concat(
                phones.stream()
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
    return cuts;
  }
}
