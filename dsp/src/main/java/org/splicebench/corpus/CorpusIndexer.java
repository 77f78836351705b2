package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.analysis.Spectra;
import org.splicebench.io.FileNames;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;

/** Opens a folder as a corpus, analysing in parallel whatever the cache does not hold. */
public final class CorpusIndexer {
  private final RecordingStore store;
  private final Queue<Skipped> skipped = new ConcurrentLinkedQueue<>();

  private CorpusIndexer(AnalysisCache cache) {
    store = new RecordingStore(cache);
  }

  /**
   * Recordings that cannot be used are listed in {@link Corpus#skipped()}.
   *
   * @throws InputException if none can
   */
  public static Corpus index(Path folder, AnalysisCache cache, Progress progress) {
    return new CorpusIndexer(cache).run(folder, progress);
  }

  private Corpus run(Path folder, Progress progress) {
    progress.report("Finding recordings", 0);
    List<RecordingFiles> found = withoutRepeats(CorpusFolder.scan(folder));
    List<Draft> drafts =
        Parallel.map(found, "Analysing recordings", progress, this::draft).stream()
            .flatMap(Optional::stream)
            .toList();
    List<Skipped> left = skipped.stream().sorted(Comparator.comparing(Skipped::name)).toList();
    if (drafts.isEmpty()) {
      throw InputException.in(
          folder,
          left.isEmpty()
              ? "it holds no WAV or FLAC recordings. Choose the folder that does."
              : "none of its "
                  + left.size()
                  + " recordings can be used. The first: "
                  + left.get(0).reason());
    }
    Notation notation =
        Notation.of(
            drafts.stream()
                .flatMap(draft -> draft.transcript().labels().stream())
                .collect(Collectors.toSet()));
    PhoneSet phoneSet = PhoneInventory.of(drafts, notation);
    boolean english = isEnglish(drafts, notation);
    Map<Word, Word> stressed = new ConcurrentHashMap<>();
    List<List<Word>> words =
        Parallel.map(
            drafts,
            "Describing phones",
            progress,
            draft ->
                draft.transcript().toWords(notation).stream()
                    .map(
                        word ->
                            english
                                ? stressed.computeIfAbsent(
                                    word, plain -> plain.withEnglishStress(notation))
                                : word)
                    .toList());
    List<Unit> units = new ArrayList<>();
    for (int r = 0; r < drafts.size(); r++) {
      units.addAll(
          drafts.get(r).units(Phone.of(words.get(r), phoneSet), units.size(), units.size() + r));
    }
    return new Corpus(
        folder,
        phoneSet,
        english,
        Outliers.scored(units, drafts.stream().flatMap(draft -> draft.timbres().stream()).toList()),
        Frames.concatenate(drafts.stream().map(Draft::cutLsf).toList(), Spectra.LSF_ORDER),
        Frames.concatenate(drafts.stream().map(Draft::cutMfcc).toList(), Spectra.MFCC_COUNT),
        left,
        store);
  }

  private List<RecordingFiles> withoutRepeats(List<RecordingFiles> found) {
    Map<String, RecordingFiles> byName = new LinkedHashMap<>();
    for (RecordingFiles files : found) {
      RecordingFiles earlier = byName.putIfAbsent(files.name(), files);
      if (earlier != null) {
        skipped.add(
            new Skipped(
                files.name(),
                files.audio()
                    + ": "
                    + FileNames.name(earlier.audio())
                    + " has the same name and is used. Rename one to use both."));
      }
    }
    return List.copyOf(byName.values());
  }

  private Optional<Draft> draft(RecordingFiles files) {
    try {
      Transcript.requireLabels(files);
      return Optional.of(new Draft(store.open(files)));
    } catch (InputException e) {
      skipped.add(new Skipped(files.name(), e.explanation()));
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
