package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.analysis.Spectra;
import org.splicebench.io.Packed;
import org.splicebench.label.Interval;
import org.splicebench.label.ParasiteMark;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;

/** A voice: recordings cut into units. It never changes, and may be used from any thread. */
public final class Corpus {
  private final CorpusSource source;
  private final List<Draft> drafts;
  private final PhoneSet phoneSet;
  private final boolean english;
  private final List<Unit> units;
  private final Frames lsfAtCuts;
  private final Frames mfccAtCuts;
  private final List<Remark> skipped;
  private final RecordingStore store;
  private final Map<String, List<Unit>> byRecording;
  private final List<List<Unit>> byKind;
  private final int[] kindsAfter;
  private final int[] placesInKind;
  private final List<Recording> recordings;
  private final int rate;
  private final Map<Recording, Transcript> transcripts = new HashMap<>();

  Corpus(
      CorpusSource source,
      List<Draft> drafts,
      PhoneSet phoneSet,
      boolean english,
      List<Unit> units,
      List<Remark> skipped,
      RecordingStore store) {
    this.source = source;
    this.drafts = drafts;
    drafts.forEach(draft -> transcripts.put(draft.recording(), draft.transcript()));
    this.phoneSet = phoneSet;
    this.english = english;
    this.units = units;
    lsfAtCuts = new Frames(units.size() + drafts.size(), Spectra.LSF_ORDER);
    mfccAtCuts = new Frames(lsfAtCuts.rows(), Spectra.MFCC_COUNT);
    int row = 0;
    for (Draft draft : drafts) {
      draft.moveInto(lsfAtCuts, mfccAtCuts, row);
      row += draft.cutCount();
    }
    this.skipped = skipped;
    this.store = store;
    byRecording = new HashMap<>();
    kindsAfter = new int[units.size()];
    placesInKind = new int[units.size()];
    List<List<Unit>> ofKind =
        Stream.<List<Unit>>generate(ArrayList::new).limit(2L * phoneSet.size()).toList();
    int first = 0;
    for (Draft draft : drafts) {
      int end = first + draft.cutCount() - 1;
      byRecording.put(draft.recording().name(), units.subList(first, end));
      for (int i = first; i < end; i++) {
        List<Unit> like = ofKind.get(units.get(i).content().kind());
        placesInKind[i] = like.size();
        like.add(units.get(i));
        kindsAfter[i] = i + 1 < end ? units.get(i + 1).content().kind() : -1;
      }
      first = end;
    }
    byKind = ofKind.stream().map(List::copyOf).toList();
    recordings = drafts.stream().map(Draft::recording).toList();
    Map<Integer, Double> secondsAtRate =
        recordings.stream()
            .collect(
                Collectors.groupingBy(
                    recording -> recording.format().rate(),
                    TreeMap::new,
                    Collectors.summingDouble(Recording::seconds)));
    rate = Collections.max(secondsAtRate.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The same corpus, where only the labels of recordings outside it differ. */
  Corpus(Corpus same, CorpusSource source) {
    this.source = source;
    drafts = same.drafts;
    transcripts.putAll(same.transcripts);
    phoneSet = same.phoneSet;
    english = same.english;
    units = same.units;
    lsfAtCuts = same.lsfAtCuts;
    mfccAtCuts = same.mfccAtCuts;
    skipped = same.skipped;
    store = same.store;
    byRecording = same.byRecording;
    byKind = same.byKind;
    kindsAfter = same.kindsAfter;
    placesInKind = same.placesInKind;
    recordings = same.recordings;
    rate = same.rate;
  }

  /** Whether all that is measured of one holds for the other. */
  public boolean hasUnitsOf(Corpus other) {
    return phoneSet.equals(other.phoneSet);
  }

  public Path folder() {
    return source.folder();
  }

  public CorpusSource source() {
    return source;
  }

  List<Draft> drafts() {
    return drafts;
  }

  public PhoneSet phoneSet() {
    return phoneSet;
  }

  /** Whether the English lexicon can supply its pronunciations. */
  public boolean english() {
    return english;
  }

  /** The sampling rate of most of its speech, at which takes are rendered. */
  public int rate() {
    return rate;
  }

  /** The bits per sample that lose nothing audible of its recordings: 16 or 24. */
  public int bits() {
    return recordings.stream().anyMatch(recording -> recording.format().bits() > 16) ? 24 : 16;
  }

  public double seconds() {
    return recordings.stream().mapToDouble(Recording::seconds).sum();
  }

  /** In order of name. */
  public List<Recording> recordings() {
    return recordings;
  }

  public Optional<Recording> recording(String name) {
    return Optional.ofNullable(byRecording.get(name)).map(own -> own.get(0).recording());
  }

  /** The files that are left out, and why. */
  public List<Remark> skipped() {
    return skipped;
  }

  /** What is wrong with files that are used all the same. */
  public List<Remark> warnings() {
    return drafts.stream()
        .flatMap(
            draft ->
                draft.warnings().stream()
                    .map(warning -> new Remark(draft.recording().name(), warning)))
        .toList();
  }

  /** Why analyses could not be cached, if they could not. */
  public Optional<String> cacheProblem() {
    return store.cache().problem();
  }

  /** Opens recordings, of this corpus or not, through its cache. */
  public RecordingStore store() {
    return store;
  }

  /**
   * As {@link Recording#derived}, for what is learnt from the whole corpus. It is made again when
   * any sound, phone, word or class changes.
   */
  public Packed.Reader derived(String kind, Consumer<Packed.Writer> compute) {
    long stamp = source.settings().channel();
    for (Draft draft : drafts) {
      Transcript labels = draft.transcript();
      stamp =
          1_000_003 * stamp
              + Objects.hash(draft.recording().format(), labels.phones(), labels.words());
    }
    stamp =
        1_000_003 * stamp
            + IntStream.range(0, phoneSet.size())
                .mapToObj(phoneSet::articulation)
                .toList()
                .toString()
                .hashCode();
    return store.cache().get(folder().resolve(source.settings().speaker()), stamp, kind, compute);
  }

  public List<Unit> units() {
    return units;
  }

  public List<Unit> unitsOf(Recording recording) {
    return byRecording.getOrDefault(recording.name(), List.of());
  }

  /** The labelled interval of which the unit is a half. Its cuts lie on the nearest pitch marks. */
  public Interval labelOf(Unit unit) {
    if (unit.index() < 0) {
      return new Interval(unit.start().seconds(), unit.end().seconds(), unit.phone().symbol());
    }
    return transcriptOf(unit.recording())
        .phones()
        .get((unit.index() - unitsOf(unit.recording()).get(0).index()) / 2);
  }

  /**
   * The labels of one of its recordings. Phone n is units 2n and 2n + 1 of {@link
   * #unitsOf(Recording)}.
   */
  public Transcript transcriptOf(Recording recording) {
    return Objects.requireNonNull(transcripts.get(recording), recording.name());
  }

  /** The marks that count as parasites; none in a recording from elsewhere. */
  public List<ParasiteMark> parasitesOf(Recording recording) {
    return Optional.ofNullable(transcripts.get(recording))
        .flatMap(Transcript::parasites)
        .orElse(List.of())
        .stream()
        .filter(ParasiteMark::counts)
        .toList();
  }

  /** The units that hold any part of a parasite. */
  public Stream<Unit> parasiticUnits() {
    return recordings.stream()
        .flatMap(
            recording ->
                parasitesOf(recording).stream()
                    .flatMap(
                        mark ->
                            unitsOf(recording).stream()
                                .filter(
                                    unit ->
                                        mark.overlap(unit.start().seconds(), unit.end().seconds())
                                            > 1e-6)));
  }

  /** The units that are the same half of the same phone. */
  public List<Unit> unitsLike(HalfPhone wanted) {
    return unitsOf(wanted.phone().id(), wanted.half());
  }

  /** One half of every instance of a phone; none for a number that no phone has. */
  public List<Unit> unitsOf(int phone, Half half) {
    return phone >= 0 && phone < phoneSet.size() ? byKind.get(2 * phone + half.index()) : List.of();
  }

  /** Where one of its units stands in {@link #unitsLike}. */
  public int placeInKind(Unit unit) {
    return placesInKind[unit.index()];
  }

  /** The {@linkplain HalfPhone#kind kind} of the unit that follows in its recording, or −1. */
  public int kindAfter(Unit unit) {
    return unit.index() >= 0 && unit.index() < kindsAfter.length ? kindsAfter[unit.index()] : -1;
  }

  /** The unit that follows in its recording. */
  public Optional<Unit> after(Unit unit) {
    return kindAfter(unit) < 0 ? Optional.empty() : Optional.of(units.get(unit.index() + 1));
  }

  /** The unit that precedes in its recording. */
  public Optional<Unit> before(Unit unit) {
    return unit.index() > 0
        ? Optional.of(units.get(unit.index() - 1))
            .filter(previous -> previous.recording().equals(unit.recording()))
        : Optional.empty();
  }

  public Optional<Unit> find(UnitRef ref) {
    return byRecording.getOrDefault(ref.recording(), List.of()).stream()
        .filter(unit -> unit.is(ref))
        .findFirst();
  }

  /** LSFs in Hz, a row for each {@link Cut#row()}. */
  public Frames lsfAtCuts() {
    return lsfAtCuts;
  }

  /** c₁ … c₁₈, a row for each {@link Cut#row()}. */
  public Frames mfccAtCuts() {
    return mfccAtCuts;
  }
}
