package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.io.Labels;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneSet;

/** Opens a folder as a corpus, analysing in parallel whatever the cache does not hold. */
public final class CorpusIndexer {
  private final CorpusSource source;
  private final RecordingStore store;
  private final Queue<Remark> skipped = new ConcurrentLinkedQueue<>();

  /** Those of an earlier corpus whose sound is still wanted, by name. */
  private final Map<String, Draft> earlier = new HashMap<>();

  private final Set<String> unchanged = new HashSet<>();

  private CorpusIndexer(CorpusSource source, RecordingStore store) {
    this.source = source;
    this.store = store;
  }

  /** As {@link #index(CorpusSource, AnalysisCache, Progress)}, with the default settings. */
  public static Corpus index(Path folder, AnalysisCache cache, Progress progress) {
    progress.report("Finding recordings", 0);
    return index(CorpusSource.of(folder, ImportSettings.DEFAULT, LabelEdits.NONE), cache, progress);
  }

  /**
   * Recordings that cannot be used are listed in {@link Corpus#skipped()}.
   *
   * @throws InputException if none can
   */
  public static Corpus index(CorpusSource source, AnalysisCache cache, Progress progress) {
    return new CorpusIndexer(source, new RecordingStore(cache, source.settings().channel()))
        .run(progress);
  }

  /** The same folder under other settings or corrections. Only what they touch is read again. */
  public static Corpus revise(
      Corpus corpus, ImportSettings settings, LabelEdits edits, Progress progress) {
    CorpusSource old = corpus.source();
    CorpusSource source = new CorpusSource(old.folder(), old.contents(), settings, edits);
    if (settings.equals(old.settings())
        && edits.keysUnlike(old.edits()).stream()
            .allMatch(key -> LabelEdits.fileOf(key).isPresent())) {
      return new Corpus(corpus, source);
    }
    if (settings.channel() != old.settings().channel()) {
      return index(source, corpus.store().cache(), progress);
    }
    CorpusIndexer indexer = new CorpusIndexer(source, corpus.store());
    corpus.drafts().forEach(draft -> indexer.earlier.put(draft.recording().name(), draft));
    if (settings.equals(
        old.settings().withClasses(settings.classes()).withSpeaker(settings.speaker()))) {
      indexer.unchanged.addAll(indexer.earlier.keySet());
      edits.keysUnlike(old.edits()).forEach(indexer.unchanged::remove);
    }
    return indexer.run(progress);
  }

  private Corpus run(Progress progress) {
    List<Draft> drafts =
        Parallel.map(
                source.recordings(),
                "Analysing recordings",
                progress,
                files -> draft(files, progress))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<Remark> left = skipped.stream().sorted(Comparator.comparing(Remark::name)).toList();
    if (drafts.isEmpty()) {
      throw InputException.in(
          source.folder(),
          !left.isEmpty()
              ? "none of its "
                  + left.size()
                  + " recordings can be used. The first: "
                  + left.get(0).reason()
              : source.contents().recordings().isEmpty()
                  ? "it holds no recordings. Choose the folder that does."
                  : "it has no speaker \""
                      + source.settings().speaker()
                      + "\". Choose one of its subfolders.");
    }
    Notation notation =
        Notation.of(
            drafts.stream().flatMap(draft -> draft.labels().stream()).collect(Collectors.toSet()));
    PhoneSet phoneSet = PhoneInventory.of(drafts, notation, source.settings().classes());
    boolean english = isEnglish(drafts, notation);
    Map<Word, Word> stressed = new ConcurrentHashMap<>();
    List<List<HalfPhone>> halves =
        Parallel.map(
            drafts,
            "Describing phones",
            progress,
            draft -> draft.halves(Phone.of(draft.words(notation, english, stressed), phoneSet)));
    return new Corpus(
        source,
        drafts,
        phoneSet,
        english,
        units(drafts, halves, new Outliers(drafts, halves, phoneSet)),
        Stream.concat(left.stream(), source.contents().strays().stream()).toList(),
        store);
  }

  private static List<Unit> units(
      List<Draft> drafts, List<List<HalfPhone>> halves, Outliers outliers) {
    int[] firsts = new int[drafts.size() + 1];
    for (int r = 0; r < drafts.size(); r++) {
      firsts[r + 1] = firsts[r] + halves.get(r).size();
    }
    List<Unit> units = new ArrayList<>(firsts[drafts.size()]);
    Parallel.map(
            IntStream.range(0, drafts.size()).boxed().toList(),
            "",
            Progress.NONE,
            r ->
                drafts
                    .get(r)
                    .units(
                        halves.get(r),
                        outliers.scores(drafts.get(r), halves.get(r)),
                        firsts[r],
                        firsts[r] + r))
        .forEach(units::addAll);
    return Collections.unmodifiableList(units);
  }

  private Optional<Draft> draft(RecordingFiles files, Progress progress) {
    Draft old = earlier.get(files.name());
    if (old != null && unchanged.contains(files.name())) {
      return Optional.of(old);
    }
    try {
      List<String> warnings = new ArrayList<>();
      Labels labels =
          source.labels(files, () -> ParsedLabels.of(files, store.cache(), warnings::add));
      // Labels that cannot be used are found out before the costly analysis.
      Transcript.phoneTier(labels.annotation(), labels.file(), source.settings());
      Recording recording = old == null ? store.open(files, progress) : old.recording();
      warnings.addAll(recording.warnings());
      Transcript transcript =
          Transcript.of(
              labels.annotation(),
              labels.file(),
              recording.seconds(),
              source.settings(),
              warnings::add);
      return Optional.of(new Draft(recording, transcript, warnings));
    } catch (InputException e) {
      skipped.add(new Remark(files.name(), e.explanation()));
      return Optional.empty();
    }
  }

  /** ARPAbet is English. In IPA or SAMPA, the commonest English words must be common. */
  private static boolean isEnglish(List<Draft> drafts, Notation notation) {
    if (notation == Notation.ARPABET || notation == Notation.UNKNOWN) {
      return notation == Notation.ARPABET;
    }
    Set<String> commonest = Set.of("the", "and", "of", "you", "that", "with", "it", "this");
    List<String> words =
        drafts.stream()
            .flatMap(draft -> draft.transcript().words().items().stream())
            .map(word -> word.label().toLowerCase(Locale.ROOT))
            .filter(word -> !word.isBlank())
            .toList();
    return words.stream().filter(commonest::contains).count() > 0.04 * words.size();
  }
}
