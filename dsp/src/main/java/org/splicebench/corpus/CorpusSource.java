package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.io.Labels;

/** What a corpus is made from: a folder's files, how they are read, and the user's corrections. */
public record CorpusSource(
    Path folder, CorpusFolder.Contents contents, ImportSettings settings, LabelEdits edits) {
  /** Scans the folder. */
  public static CorpusSource of(Path folder, ImportSettings settings, LabelEdits edits) {
    return new CorpusSource(folder, CorpusFolder.contents(folder), settings, edits);
  }

  /** The recordings of the chosen speaker, or of all. */
  public List<RecordingFiles> recordings() {
    return contents.recordings().stream().filter(settings::includes).toList();
  }

  /** Says which corrections belong to no recording of the folder, if any do not. */
  public Optional<String> strayEdits() {
    Set<String> names =
        contents.recordings().stream().map(RecordingFiles::name).collect(Collectors.toSet());
    List<String> stray =
        edits.byKey().keySet().stream()
            .filter(key -> !names.contains(key) && LabelEdits.fileOf(key).isEmpty())
            .toList();
    return stray.stream()
        .findFirst()
        .map(
            first ->
                "The session's labels for \""
                    + first
                    + "\""
                    + (stray.size() > 1 ? " and " + (stray.size() - 1) + " more" : "")
                    + " are kept but not used: the voice has no recording of that name.");
  }

  /** The folder's entry for a sound file, if the file is one of its recordings. */
  public Optional<RecordingFiles> find(Path audio) {
    Path file = audio.toAbsolutePath().normalize();
    return contents.recordings().stream().filter(files -> files.audio().equals(file)).findFirst();
  }

  /**
   * The labels of one of the folder's recordings, with the user's corrections.
   *
   * @throws InputException if it has none with times
   */
  public Labels labels(RecordingFiles files, Consumer<String> warnings) {
    return labels(files, () -> files.readTimed(warnings));
  }

  Labels labels(RecordingFiles files, Supplier<Optional<Labels>> read) {
    return labels(files.name(), files, read);
  }

  /** The phones and words of any recording, in the folder or not. */
  public Transcript transcript(Recording recording) {
    Optional<RecordingFiles> own = find(recording.files().audio());
    RecordingFiles files = own.orElse(recording.files());
    Labels labels =
        labels(
            own.map(RecordingFiles::name)
                .orElseGet(() -> LabelEdits.keyOf(recording.files().audio())),
            files,
            () -> files.readTimed(warning -> {}));
    boolean sameTiers = own.isPresent() || settings.phones(labels.annotation()).isPresent();
    return Transcript.of(
        labels.annotation(),
        labels.file(),
        recording.seconds(),
        sameTiers ? settings : settings.elsewhere(),
        warning -> {});
  }

  private Labels labels(String key, RecordingFiles files, Supplier<Optional<Labels>> read) {
    return edits
        .of(key)
        .map(edited -> new Labels(files.audio(), "", edited, List.of()))
        .or(read)
        .orElseThrow(
            () ->
                InputException.in(
                    files.audio(),
                    files.labelFiles().isEmpty()
                        ? "it has no labels. Put a label file of the same name beside it or in a sibling folder."
                        : "it has a transcript, but no labels with times."));
  }
}
