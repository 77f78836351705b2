package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.io.FileNames;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.Labels;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Annotation;

/**
 * The files of one recording.
 *
 * @param labels its own label and text files, the preferred first
 * @param listed what files of many utterances say of it
 */
public record RecordingFiles(String name, Path audio, List<Path> labels, List<Labels> listed) {
  public RecordingFiles {
    labels = List.copyOf(labels);
    listed = List.copyOf(listed);
  }

  /** The subfolder that it lies in, without any part named for audio; empty at the top. */
  public String speaker() {
    List<String> parts = List.of(name.split("/"));
    return parts.subList(0, parts.size() - 1).stream()
        .filter(part -> !CorpusFolder.isAudioFolder(part))
        .collect(Collectors.joining("/"));
  }

  /** Every file that describes it. */
  public List<Path> labelFiles() {
    return Stream.concat(labels.stream(), listed.stream().map(Labels::file)).toList();
  }

  /** The tiers of the preferred file that has times, if one has; warnings are dropped. */
  public Annotation readLabels() {
    return readTimed(warning -> {}).map(Labels::annotation).orElse(Annotation.NONE);
  }

  /** The preferred labels that have times, with the tier of a file of words if they lack one. */
  public Optional<Labels> readTimed(Consumer<String> warnings) {
    Optional<Labels> words = Optional.empty();
    Optional<Labels> main =
        first(false, warnings, labels -> labels.timed() && !labels.annotation().tiers().isEmpty());
    if (main.flatMap(found -> found.annotation().words()).isEmpty()) {
      words = first(true, warnings, Labels::timed);
    }
    if (main.isEmpty() || words.isEmpty()) {
      return main.isPresent() ? main : words;
    }
    Labels phones = main.get();
    return Optional.of(
        new Labels(
            phones.file(),
            phones.name(),
            new Annotation(
                Stream.concat(
                        words.get().annotation().tiers().stream(),
                        phones.annotation().tiers().stream())
                    .toList()),
            List.of()));
  }

  /** The preferred transcript that has no times. */
  public Optional<Labels> readTranscript(Consumer<String> warnings) {
    return first(false, warnings, labels -> !labels.timed());
  }

  /** Files are read in turn, so that a fault in one that is not needed does no harm. */
  private Optional<Labels> first(
      boolean ofWords, Consumer<String> warnings, Predicate<Labels> wanted) {
    Stream<Labels> own =
        labels.stream()
            .filter(
                file -> LabelFiles.WORD_EXTENSIONS.contains(FileNames.extension(file)) == ofWords)
            .flatMap(
                file ->
                    LabelFiles.readAll(
                            file, () -> SoundFiles.read(audio, 0).speech().rate(), warnings)
                        .stream()
                        .limit(1));
    return own.filter(wanted)
        .findFirst()
        .or(() -> listed.stream().filter(entry -> !ofWords && wanted.test(entry)).findFirst());
  }
}
