package org.splicebench.align;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.corpus.Transcript;
import org.splicebench.io.Labels;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.stats.BoundaryErrors;

/**
 * Aligns a labelled corpus from its phones alone, and measures the boundaries against its own.
 *
 * @param errors ours less theirs, in seconds, for each boundary between two labels of the
 *     recordings that were not seeds
 */
public record AlignmentExperiment(Alignment alignment, List<Double> errors) {
  /**
   * The first {@code seeds} recordings keep their labels, seed the training, and are not measured.
   */
  public static AlignmentExperiment run(CorpusSource source, int seeds, Progress progress) {
    List<Optional<List<Interval>>> known =
        Parallel.map(
            source.recordings(), "Reading labels", progress, files -> reference(source, files));
    Map<String, List<Interval>> references = new HashMap<>();
    List<Spoken> all = new ArrayList<>();
    for (int i = 0; i < known.size(); i++) {
      RecordingFiles files = source.recordings().get(i);
      known
          .get(i)
          .ifPresent(
              phones -> {
                references.put(files.name(), phones);
                all.add(
                    all.size() < seeds
                        ? new Spoken(
                            files.name(),
                            files,
                            source.labels(files, warning -> {}).annotation(),
                            List.of(),
                            true,
                            "")
                        : new Spoken(
                            files.name(),
                            files,
                            Annotation.NONE,
                            List.of(Said.phones(phones.stream().map(Interval::label).toList())),
                            false,
                            ""));
              });
    }
    if (all.size() <= seeds) {
      throw InputException.in(
          source.folder(),
          "it has "
              + all.size()
              + " recordings with timed phones, and at least "
              + (seeds + 1)
              + " are needed to measure against.");
    }
    Alignment alignment =
        new Aligner(source.settings(), Spelling.PHONES, Map.of(), Optional.empty(), true)
            .align(all, progress);
    List<Double> errors = new ArrayList<>();
    alignment
        .labels(Outcome.State.ALIGNED, Outcome.State.MISFIT)
        .forEach(
            (name, labels) ->
                compare(
                    labels.tier(Spoken.PHONES).orElseThrow(),
                    references.getOrDefault(name, List.of()),
                    errors));
    return new AlignmentExperiment(alignment, errors);
  }

  public BoundaryErrors measured() {
    return BoundaryErrors.of(values());
  }

  /** With the median error taken out. */
  public BoundaryErrors centred() {
    return BoundaryErrors.centred(values());
  }

  private double[] values() {
    return errors.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Each boundary is the end of a phone, or the start of one that follows a pause. Pauses that we
   * add count against these.
   */
  private static void compare(Tier ours, List<Interval> reference, List<Double> errors) {
    Iterator<Interval> found =
        ours.items().stream().filter(item -> !item.label().isEmpty()).iterator();
    for (int i = 0; i < reference.size(); i++) {
      Interval theirs = reference.get(i);
      if (!theirs.label().isEmpty()) {
        Interval own = found.next();
        if (i > 0 && reference.get(i - 1).label().isEmpty()) {
          errors.add(own.startSeconds() - theirs.startSeconds());
        }
        if (i + 1 < reference.size()) {
          errors.add(own.endSeconds() - theirs.endSeconds());
        }
      }
    }
  }

  private static Optional<List<Interval>> reference(CorpusSource source, RecordingFiles files) {
    try {
      Labels labels = source.labels(files, warning -> {});
      return Optional.of(
          Transcript.of(
                  labels.annotation(),
                  labels.file(),
                  SoundFiles.read(files.audio(), 0).speech().seconds(),
                  source.settings(),
                  warning -> {})
              .phones());
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
