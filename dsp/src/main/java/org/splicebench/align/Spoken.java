package org.splicebench.align;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.FileNames;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/**
 * A recording that is given to the aligner.
 *
 * @param key its name in the folder, or else as {@link LabelEdits#keyOf} has it
 * @param labels the tiers that it has already, which it keeps
 * @param said its transcript; none if it is not to be aligned
 * @param trusted whether its phones are the user's own, which seed the training and stay as they
 *     are
 * @param problem why it can be neither aligned nor trusted; otherwise empty
 */
public record Spoken(
    String key,
    RecordingFiles files,
    Annotation labels,
    List<Said> said,
    boolean trusted,
    String problem) {
  static final String PHONES = "phones";
  static final String WORDS = "words";
  private static final Pattern SENTENCES =
      Pattern.compile("(?i).*(sent|utt|phrase|text|transcr|satz).*");

  public Spoken {
    said = List.copyOf(said);
  }

  /**
   * The recordings of a folder. Those that have phones keep them, unless the aligner made them in
   * this session and the user has not changed them since.
   *
   * @param again whether those that have phones are aligned too, from their transcripts or else
   *     their tiers
   */
  public static List<Spoken> in(CorpusSource source, boolean again, Progress progress) {
    return Parallel.map(
        source.recordings(),
        "Reading transcripts",
        progress,
        files -> {
          try {
            return of(files, source, again);
          } catch (InputException e) {
            return new Spoken(
                files.name(), files, Annotation.NONE, List.of(), false, e.explanation());
          }
        });
  }

  /**
   * One recording with a transcript that the user has typed. Phones that it has are set aside under
   * another name.
   */
  public static Spoken typed(String key, RecordingFiles files, Annotation labels, String text) {
    return new Spoken(
        key,
        files,
        byAligner(labels) ? withoutOurs(labels) : setAside(labels),
        List.of(Said.text(text)),
        false,
        "");
  }

  /**
   * The words that a recording's files or labels give, or its phones between slashes; empty if
   * there are none.
   */
  public static String knownText(RecordingFiles files, Annotation labels) {
    return transcript(files)
        .map(said -> said.list() ? "/" + said.text() + "/" : said.text())
        .or(
            () ->
                labels
                    .words()
                    .map(tier -> String.join(" ", labelled(tier).map(Interval::label).toList())))
        .orElse("");
  }

  private static Spoken of(RecordingFiles files, CorpusSource source, boolean again) {
    ImportSettings settings = source.settings();
    Optional<Annotation> edited = source.edits().of(files.name());
    Annotation labels = edited.orElseGet(files::readLabels);
    Optional<Tier> phones = settings.phones(labels).filter(Spoken::holdsPhones);
    if (phones.isEmpty()) {
      return open(files, labels, settings);
    }
    if (again) {
      String text = knownText(files, labels);
      Said said =
          text.isEmpty()
              ? Said.phones(phones.get().items().stream().map(Interval::label).toList())
              : Said.text(text);
      return new Spoken(files.name(), files, Annotation.NONE, List.of(said), false, "");
    }
    return edited
        .filter(Spoken::byAligner)
        .map(
            ours ->
                open(
                    files,
                    files.readLabels().tier(WORDS).stream()
                        .reduce(withoutOurs(ours), Annotation::with, (a, b) -> b),
                    settings))
        .filter(anew -> anew.problem().isEmpty())
        .orElseGet(
            () -> new Spoken(files.name(), files, labels, List.of(), !byAligner(labels), ""));
  }

  /** A tier of words or sentences says more than a text file, since it has times. */
  private static Spoken open(RecordingFiles files, Annotation labels, ImportSettings settings) {
    List<Tier> texts =
        labels.tiers().stream()
            .filter(
                tier ->
                    !tier.points()
                        && tier.labelled() > 0
                        && !tier.name().equalsIgnoreCase(Annotation.PARASITES))
            .toList();
    Function<Tier, List<Said>> parts =
        tier ->
            labelled(tier)
                .filter(item -> !settings.isPause(item.label()))
                .map(
                    item ->
                        new Said(
                            item.startSeconds(), item.endSeconds(), List.of(item.label()), false))
                .toList();
    List<Said> said =
        settings
            .words(labels)
            .or(
                () ->
                    texts.stream()
                        .filter(tier -> SENTENCES.matcher(tier.name()).matches())
                        .findFirst())
            .map(parts)
            .or(() -> transcript(files).map(List::of))
            .or(() -> texts.stream().findFirst().map(parts))
            .orElse(List.of());
    return new Spoken(
        files.name(),
        files,
        labels,
        said,
        false,
        said.isEmpty()
            ? files.audio()
                + ": it has no transcript. Put its words in a .txt file of the same name."
            : "");
  }

  private static Optional<Said> transcript(RecordingFiles files) {
    return files
        .readTranscript(warning -> {})
        .map(
            found -> {
              List<String> lines = found.transcript();
              boolean list =
                  !FileNames.extension(found.file()).equals("txt")
                      && lines.size() > 1
                      && lines.stream().allMatch(line -> line.matches("\\S+"));
              return list ? Said.phones(lines) : Said.text(String.join(" ", lines));
            });
  }

  /** A tier that is not named for phones may hold words or sentences. */
  private static boolean holdsPhones(Tier tier) {
    return tier.name().matches("(?i).*(phon|fonem).*")
        || 2
                * labelled(tier)
                    .filter(item -> item.label().strip().length() <= 4 && item.seconds() < 0.25)
                    .count()
            > tier.labelled();
  }

  /**
   * Whether every phone still lies where the aligner put it. A retyped label loses its confidence.
   */
  private static boolean byAligner(Annotation labels) {
    return labels
        .tier(Annotation.CONFIDENCE)
        .flatMap(
            sure ->
                labels
                    .tier(PHONES)
                    .map(
                        phones ->
                            phones.items().size() == sure.items().size()
                                && IntStream.range(0, sure.items().size())
                                    .allMatch(
                                        i ->
                                            !sure.items().get(i).label().isEmpty()
                                                && Math.abs(
                                                        sure.items().get(i).endSeconds()
                                                            - phones.items().get(i).endSeconds())
                                                    < Tier.ROUNDING_SECONDS)))
        .orElse(false);
  }

  private static Annotation withoutOurs(Annotation labels) {
    return new Annotation(
        labels.tiers().stream()
            .filter(tier -> !Set.of(WORDS, PHONES, Annotation.CONFIDENCE).contains(tier.name()))
            .toList());
  }

  private static Annotation setAside(Annotation labels) {
    return new Annotation(
        labels.tiers().stream()
            .filter(
                tier ->
                    !tier.name().equals(Annotation.CONFIDENCE)
                        && (tier.labelled() > 0 || !tier.name().matches("(?i)words|phones")))
            .map(
                tier ->
                    tier.name().matches("(?i)words|phones")
                        ? new Tier(tier.name() + " before", tier.points(), tier.items())
                        : tier)
            .toList());
  }

  private static Stream<Interval> labelled(Tier tier) {
    return tier.items().stream().filter(item -> !item.label().isBlank());
  }
}
