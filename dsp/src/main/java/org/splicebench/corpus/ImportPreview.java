package org.splicebench.corpus;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.io.Labels;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Annotation;
import org.splicebench.label.Tier;

/** What a folder holds, found without analysing it. */
public record ImportPreview(CorpusSource source, List<Entry> entries) {
  /**
   * One recording.
   *
   * @param tiers the titles of its interval tiers
   * @param phoneTier the title of the tier that is taken for its phones, or empty
   * @param problem why it cannot be used, or empty
   */
  public record Entry(
      RecordingFiles files,
      List<String> tiers,
      String phoneTier,
      String wordTier,
      long phones,
      String problem) {}

  /** {@code checkSound} reads each recording too, which is otherwise left to the index. */
  public static ImportPreview of(CorpusSource source, boolean checkSound, Progress progress) {
    return new ImportPreview(
        source,
        Parallel.map(
            source.recordings(),
            "Reading labels",
            progress,
            files -> entry(source, files, checkSound)));
  }

  /** The subfolders that hold recordings, in order. */
  public List<String> speakers() {
    return source.contents().recordings().stream()
        .map(RecordingFiles::speaker)
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** The titles of all interval tiers. */
  public List<String> tiers() {
    return entries.stream().flatMap(entry -> entry.tiers().stream()).distinct().toList();
  }

  private static Entry entry(CorpusSource source, RecordingFiles files, boolean checkSound) {
    ImportSettings settings = source.settings();
    Annotation labels = Annotation.NONE;
    String problem = "";
    try {
      Labels read = source.labels(files, warning -> {});
      labels = read.annotation();
      Transcript.phoneTier(labels, read.file(), settings);
      if (checkSound) {
        Transcript.of(
            labels,
            read.file(),
            SoundFiles.read(files.audio(), settings.channel()).speech().seconds(),
            settings,
            warning -> {});
      }
    } catch (InputException e) {
      problem = e.explanation();
    }
    List<String> titles = labels.titles();
    List<Tier> tiers = labels.tiers();
    Function<Tier, String> title = tier -> titles.get(tiers.indexOf(tier));
    Optional<Tier> phones = settings.phones(labels);
    return new Entry(
        files,
        IntStream.range(0, tiers.size())
            .filter(i -> !tiers.get(i).points())
            .mapToObj(titles::get)
            .toList(),
        phones.map(title).orElse(""),
        settings.words(labels).map(title).orElse(""),
        phones.stream()
            .flatMap(tier -> tier.items().stream())
            .filter(item -> !settings.isPause(item.label()))
            .count(),
        problem);
  }
}
