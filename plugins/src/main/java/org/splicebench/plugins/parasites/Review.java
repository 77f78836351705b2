package org.splicebench.plugins.parasites;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.Variable;
import org.splicebench.api.Workbench;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Transcript;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.ParasiteMark;
import org.splicebench.label.Tier;
import org.splicebench.take.Synthesiser;

/**
 * The marks of the voice, the one under review, and the edits to them. They live in the session's
 * labels.
 */
final class Review {
  private static final double CONTEXT_SECONDS = 0.3;
  private static final double SHORTEST_SECONDS = 0.008;

  /** A find this near a reviewed mark of its kind is the same sound. */
  private static final double SAME_SECONDS = 0.05;

  private final Workbench workbench;
  private final Kinds kinds;
  final Variable<Optional<Find>> current = new Variable<>(Optional.empty());

  Review(Workbench workbench, Kinds kinds) {
    this.workbench = workbench;
    this.kinds = kinds;
  }

  List<Find> finds() {
    return corpus().stream()
        .flatMap(
            corpus ->
                corpus.recordings().stream()
                    .flatMap(
                        recording -> {
                          Transcript transcript = corpus.transcriptOf(recording);
                          // The voice follows an edit only after a moment.
                          return workbench
                              .session()
                              .get()
                              .labels()
                              .of(recording.name())
                              .map(ParasiteMark::in)
                              .or(transcript::parasites)
                              .orElse(List.of())
                              .stream()
                              .map(
                                  mark ->
                                      new Find(recording, mark, wordAt(transcript.words(), mark)));
                        }))
        .sorted(Find.ORDER)
        .toList();
  }

  /** The current find as it is now, if it is still there. */
  Optional<Find> selected() {
    return current.get().flatMap(old -> finds().stream().filter(old::sameAs).findFirst());
  }

  /** Shows a find, and plays it with what surrounds it. */
  void open(Find find) {
    current.set(Optional.of(find));
    workbench.showSource(find.recording(), find.mark().startSeconds(), find.mark().endSeconds());
    workbench
        .jobs()
        .start(
            this,
            progress ->
                find.recording()
                    .audio(find.recording().format().rate())
                    .between(
                        find.mark().startSeconds() - CONTEXT_SECONDS,
                        find.mark().endSeconds() + CONTEXT_SECONDS)
                    .faded(),
            workbench::play,
            workbench::tell);
  }

  void decide(boolean accepted) {
    selected()
        .ifPresent(
            find -> {
              List<Find> before = finds();
              change(
                  accepted ? "Accept Parasite" : "Reject Parasite",
                  find,
                  find.mark().reviewed(accepted));
              int index = before.indexOf(find);
              Stream.concat(before.stream().skip(index + 1L), before.stream().limit(index))
                  .filter(next -> next.mark().state() == ParasiteMark.State.FOUND)
                  .findFirst()
                  .ifPresentOrElse(
                      this::open,
                      () ->
                          workbench.tell(
                              "Every find is reviewed. Train again to learn from them."));
            });
  }

  void nudge(double startBySeconds, double endBySeconds) {
    selected()
        .ifPresent(
            find -> {
              ParasiteMark moved =
                  find.mark()
                      .between(
                          Math.max(0, find.mark().startSeconds() + startBySeconds),
                          Math.min(
                              find.recording().seconds(), find.mark().endSeconds() + endBySeconds));
              if (moved.interval().seconds() >= SHORTEST_SECONDS) {
                change("Adjust Parasite", find, moved);
                open(new Find(find.recording(), moved, find.word()));
              }
            });
  }

  /** Marks the selection of the recording on show. */
  void mark() {
    workbench
        .recordingOnShow()
        .get()
        .filter(
            shown -> shown.focus().endSeconds() - shown.focus().startSeconds() >= SHORTEST_SECONDS)
        .ifPresentOrElse(
            shown -> {
              ParasiteMark mark =
                  ParasiteMark.accepted(
                      shown.focus().startSeconds(), shown.focus().endSeconds(), kinds.chosen.get());
              workbench.edit(
                  "Mark Parasite",
                  session ->
                      session.withLabels(
                          session
                              .labels()
                              .with(
                                  shown.key(),
                                  ParasiteMark.replace(
                                      shown.labels(),
                                      Stream.concat(
                                              Stream.of(mark),
                                              ParasiteMark.in(shown.labels()).stream())
                                          .toList(),
                                      shown.audio().seconds()))));
            },
            () ->
                workbench.tell(
                    "Open a recording from the corpus browser, and drag over the parasitic sound. Then mark it."));
  }

  /**
   * A recording's labels with these finds in place of the unreviewed ones; empty if that changes
   * nothing.
   */
  static Optional<Annotation> withFinds(
      Annotation labels, List<ParasiteMark> finds, double seconds) {
    List<ParasiteMark> old = ParasiteMark.in(labels);
    List<ParasiteMark> reviewed =
        old.stream().filter(mark -> mark.state() != ParasiteMark.State.FOUND).toList();
    List<ParasiteMark> all =
        Stream.concat(
                reviewed.stream(),
                finds.stream()
                    .filter(
                        find ->
                            reviewed.stream()
                                .noneMatch(
                                    mark ->
                                        mark.kind().equals(find.kind())
                                            && mark.overlap(find.startSeconds(), find.endSeconds())
                                                > -SAME_SECONDS)))
            .toList();
    return all.equals(old)
        ? Optional.empty()
        : Optional.of(ParasiteMark.replace(labels, all, seconds));
  }

  private void change(String name, Find find, ParasiteMark changed) {
    corpus()
        .ifPresent(
            corpus -> {
              try {
                Annotation labels =
                    workbench
                        .session()
                        .get()
                        .labels()
                        .of(find.recording().name())
                        .orElseGet(find.recording().files()::readLabels);

                List<ParasiteMark> others =
                    ParasiteMark.in(labels).stream()
                        .filter(mark -> !mark.equals(find.mark()))
                        .toList();
                if (others.stream()
                    .allMatch(
                        mark ->
                            mark.overlap(changed.startSeconds(), changed.endSeconds()) <= 1e-9)) {
                  workbench.edit(
                      name,
                      session ->
                          session.withLabels(
                              session
                                  .labels()
                                  .with(
                                      find.recording().name(),
                                      ParasiteMark.replace(
                                          labels,
                                          Stream.concat(others.stream(), Stream.of(changed))
                                              .toList(),
                                          find.recording().seconds()))));
                }
              } catch (InputException e) {
                workbench.tell(e.explanation());
              }
            });
  }

  private Optional<Corpus> corpus() {
    return workbench.voice().get().map(Synthesiser::corpus);
  }

  private static String wordAt(Tier words, ParasiteMark mark) {
    return words.items().stream()
        .filter(word -> !word.label().isBlank())
        .max(
            Comparator.comparingDouble(
                word -> mark.overlap(word.startSeconds(), word.endSeconds())))
        .map(Interval::label)
        .orElse("");
  }
}
