package org.splicebench.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.io.FileNames;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.SoundFiles;

/**
 * Finds the recordings under a folder and pairs each with its labels, which have the same name and
 * lie beside it or in a sibling folder: {@code wav/a/x.wav} goes with {@code lab/a/x.lab}.
 */
public final class CorpusFolder {
  private static final int DEEPEST = 8;
  private static final Pattern AUDIO_FOLDER = Pattern.compile("(?i)^(wavs?|flac|audio)/");
  private static final Pattern LABEL_FOLDER =
      Pattern.compile("(?i).*(lab|textgrid|annot|align|seg|phon|word|wrd).*|tg");

  private final Path root;
  private final Map<Path, Listing> listings = new HashMap<>();

  /** A folder's subfolders, and its files by their names in lower case. */
  private record Listing(List<Path> folders, SortedMap<String, Path> files) {
    Optional<Path> first(String stem, List<String> extensions) {
      return extensions.stream()
          .map(extension -> files.get(stem + "." + extension))
          .filter(Objects::nonNull)
          .findFirst();
    }
  }

  private CorpusFolder(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** Every recording under the folder, in order of name. */
  public static List<RecordingFiles> scan(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw InputException.in(
          folder,
          (Files.exists(folder) ? "this is a file." : "no such folder.")
              + " Give the folder that holds the recordings and their labels.");
    }
    CorpusFolder corpus = new CorpusFolder(folder);
    List<RecordingFiles> found = new ArrayList<>();
    corpus.collect(corpus.root, 0, new HashSet<>(), found);
    found.sort(Comparator.comparing(RecordingFiles::name));
    return found;
  }

  /** One recording with its labels, if it has any. */
  public static RecordingFiles of(Path audio) {
    Path file = audio.toAbsolutePath().normalize();
    return new CorpusFolder(Objects.requireNonNullElse(file.getParent(), file)).pair(file);
  }

  private void collect(Path folder, int depth, Set<Path> visited, List<RecordingFiles> found) {
    if (depth > DEEPEST || !visited.add(realPath(folder))) {
      return;
    }
    Listing listing = list(folder);
    listing.files().values().stream()
        .filter(file -> SoundFiles.EXTENSIONS.contains(FileNames.extension(file)))
        .forEach(file -> found.add(pair(file)));
    listing.folders().forEach(inner -> collect(inner, depth + 1, visited, found));
  }

  private RecordingFiles pair(Path audio) {
    Path folder = Objects.requireNonNullElse(audio.getParent(), root);
    String stem = key(FileNames.stem(audio));
    List<Path> labels = new ArrayList<>();
    find(folder, stem, LabelFiles.EXTENSIONS).ifPresent(labels::add);
    if (!labels.isEmpty() && !FileNames.extension(labels.get(0)).equals("textgrid")) {
      find(folder, stem, LabelFiles.WORD_EXTENSIONS).ifPresent(labels::add);
    }
    String name =
        root.relativize(folder.resolve(FileNames.stem(audio)))
            .toString()
            .replace(root.getFileSystem().getSeparator(), "/");
    return new RecordingFiles(
        AUDIO_FOLDER.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceFirst(""),
        audio,
        labels);
  }

  private Optional<Path> find(Path folder, String stem, List<String> extensions) {
    Optional<Path> found = list(folder).first(stem, extensions);
    for (Path level = folder;
        found.isEmpty() && level != null && level.startsWith(root);
        level = level.getParent()) {
      found = findInSiblings(level, level.relativize(folder), stem, extensions);
    }
    return found;
  }

  private Optional<Path> findInSiblings(
      Path level, Path below, String stem, List<String> extensions) {
    Path parent = level.getParent();
    if (parent == null) {
      return Optional.empty();
    }
    return list(parent).folders().stream()
        // Outside the corpus, only a folder named for labels can be meant.
        .filter(
            sibling ->
                !level.equals(root) || LABEL_FOLDER.matcher(FileNames.name(sibling)).matches())
        .map(sibling -> list(sibling.resolve(below)))
        // Labels beside another recording of that name are that recording's.
        .filter(listing -> listing.first(stem, SoundFiles.EXTENSIONS).isEmpty())
        .flatMap(listing -> listing.first(stem, extensions).stream())
        .min(Comparator.comparingInt(file -> extensions.indexOf(FileNames.extension(file))));
  }

  private Listing list(Path folder) {
    return listings.computeIfAbsent(folder, this::read);
  }

  private Listing read(Path folder) {
    Listing listing = new Listing(new ArrayList<>(), new TreeMap<>());
    try (Stream<Path> entries = Files.list(folder)) {
      entries
          .filter(entry -> !FileNames.name(entry).startsWith("."))
          .sorted()
          .forEach(
              entry -> {
                if (Files.isDirectory(entry)) {
                  listing.folders().add(entry);
                } else if (listing.files().putIfAbsent(key(FileNames.name(entry)), entry) != null) {
                  // Names that differ only in case are both kept.
                  listing.files().put(FileNames.name(entry) + "/", entry);
                }
              });
    } catch (IOException e) {
      if (folder.equals(root)) {
        throw InputException.cannot("read", folder, e);
      }
    }
    return listing;
  }

  private static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder;
    }
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
