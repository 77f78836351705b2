package org.splicebench.corpus;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  private static final int MOST_FILES = 1_000_000;
  private static final Pattern AUDIO_FOLDER =
      Pattern.compile("(?i)wavs?|flac|audio|mp3|ogg|sph|aiff?");
  private static final Pattern LABEL_FOLDER =
      Pattern.compile(
          "(?i).*(lab|textgrid|annot|align|seg|phon|word|wrd|transcr|elan).*|tg|txt|text|etc|eaf|phn|mlf");
  private static final List<String> LABELS =
      Stream.concat(LabelFiles.EXTENSIONS.stream(), LabelFiles.WORD_EXTENSIONS.stream()).toList();
  private static final List<String> SOUNDS =
      Stream.concat(SoundFiles.EXTENSIONS.stream(), SoundFiles.UNREAD_EXTENSIONS.stream()).toList();

  /** A folder's recordings in order of name, and the files that belong to none or repeat one. */
  public record Contents(List<RecordingFiles> recordings, List<Remark> strays) {}

  private final Path root;
  private final Map<Path, Listing> listings = new HashMap<>();
  private final Map<Path, Boolean> silence = new HashMap<>();
  private final Map<Path, List<Path>> siblings = new HashMap<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Remark> strays = new ArrayList<>();
  private final LabelLists lists = new LabelLists();

  private CorpusFolder(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** Every recording under the folder, in order of name. */
  public static List<RecordingFiles> scan(Path folder) {
    return contents(folder).recordings();
  }

  public static Contents contents(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw InputException.in(
          folder,
          (Files.exists(folder) ? "this is a file." : "no such folder.")
              + " Give the folder that holds the recordings and their labels.");
    }
    return new CorpusFolder(folder).contents();
  }

  /** One recording with its labels, if it has any. */
  public static RecordingFiles of(Path audio) {
    Path file = audio.toAbsolutePath().normalize();
    CorpusFolder corpus = new CorpusFolder(Objects.requireNonNullElse(file.getParent(), file));
    corpus.readLists(corpus.list(corpus.root).files().values());
    return corpus.pair(file);
  }

  /** The recording that a label file describes, if it lies beside it or in a sibling folder. */
  public static Optional<Path> recordingOf(Path labels) {
    Path file = labels.toAbsolutePath().normalize();
    CorpusFolder corpus = new CorpusFolder(Objects.requireNonNullElse(file.getParent(), file));
    Stream<Path> siblings =
        Stream.ofNullable(corpus.root.getParent())
            .flatMap(parent -> corpus.list(parent).folders().stream())
            .filter(folder -> isAudioFolder(FileNames.name(folder)));
    return Stream.concat(Stream.of(corpus.root), siblings)
        .flatMap(
            folder ->
                corpus.list(folder).named(Listing.key(FileNames.stem(file)), SoundFiles.EXTENSIONS))
        .findFirst();
  }

  /** The sampling rate of a label file's recording; TIMIT's if there is none. */
  public static int rateBeside(Path labels) {
    return recordingOf(labels)
        .map(audio -> SoundFiles.read(audio, 0).speech().rate())
        .orElse(LabelFiles.TIMIT_RATE);
  }

  static boolean isAudioFolder(String name) {
    return AUDIO_FOLDER.matcher(name).matches();
  }

  private Contents contents() {
    collect(root, 0, new HashSet<>());
    readLists(files);
    Map<String, RecordingFiles> byName = new TreeMap<>();
    Set<Path> used = new HashSet<>();
    for (Path audio : sounds()) {
      RecordingFiles found = pair(audio);
      used.addAll(found.labels());
      RecordingFiles earlier = byName.putIfAbsent(found.name(), found);
      if (earlier != null) {
        stray(
            audio,
            FileNames.name(earlier.audio())
                + " has the same name and is used. Rename one to use both.");
      }
    }
    files.stream()
        .filter(
            file ->
                LABELS.contains(FileNames.extension(file))
                    && !FileNames.extension(file).equals("txt")
                    && !used.contains(file))
        .forEach(file -> stray(file, "no recording of this name takes its labels from here."));
    strays.addAll(lists.problems());
    return new Contents(List.copyOf(byName.values()), List.copyOf(strays));
  }

  /**
   * The files named as sound, the better formats first, and others that begin as sound. Of those,
   * one that bears a recording's name was made from it, as Festival's residuals are.
   */
  private List<Path> sounds() {
    List<Path> named =
        files.stream()
            .filter(file -> SOUNDS.contains(FileNames.extension(file)))
            .sorted(Comparator.comparingInt(file -> SOUNDS.indexOf(FileNames.extension(file))))
            .toList();
    Set<String> stems =
        named.stream().map(file -> Listing.key(FileNames.stem(file))).collect(Collectors.toSet());
    return Stream.concat(
            named.stream(),
            files.stream()
                .filter(
                    file ->
                        !stems.contains(Listing.key(FileNames.stem(file)))
                            && !LABELS.contains(FileNames.extension(file))
                            && SoundFiles.isSound(file)))
        .toList();
  }

  private void collect(Path folder, int depth, Set<Path> visited) {
    if (depth > DEEPEST) {
      stray(
          folder,
          "folders are searched only " + DEEPEST + " deep. Open one nearer the recordings.");
    } else if (visited.add(realPath(folder))) {
      Listing listing = list(folder);
      files.addAll(listing.files().values());
      if (files.size() > MOST_FILES) {
        throw InputException.in(
            root, "it holds over a million files. Open the folder of one corpus.");
      }
      listing.folders().forEach(inner -> collect(inner, depth + 1, visited));
    }
  }

  private void readLists(Collection<Path> inside) {
    Stream.concat(
            inside.stream(),
            siblings(root).flatMap(sibling -> list(sibling).files().values().stream()))
        .filter(LabelFiles::isList)
        .forEach(lists::add);
  }

  private RecordingFiles pair(Path audio) {
    Path folder = Objects.requireNonNullElse(audio.getParent(), root);
    String stem = Listing.key(FileNames.stem(audio));
    // TIMIT's converted files are named as in SA1.WAV.wav.
    List<Path> labels = find(folder, stem.replaceFirst("\\.wav$", ""));
    String name = nameOf(folder.resolve(FileNames.stem(audio)));
    int slash = name.indexOf('/');
    return new RecordingFiles(
        slash > 0 && isAudioFolder(name.substring(0, slash)) ? name.substring(slash + 1) : name,
        audio,
        labels,
        lists.of(audio));
  }

  /** The nearest file of each kind, in the order of preference. */
  private List<Path> find(Path folder, String stem) {
    Map<Integer, Path> byKind = new TreeMap<>();
    Consumer<Path> keep =
        file -> byKind.putIfAbsent(LABELS.indexOf(FileNames.extension(file)), file);
    list(folder).named(stem, LABELS).forEach(keep);
    for (Path level = folder; level != null && level.startsWith(root); level = level.getParent()) {
      Path below = level.relativize(folder);
      siblings(level)
          .map(sibling -> list(sibling.resolve(below)))
          // Labels beside another recording of that name are that recording's.
          .filter(listing -> listing.named(stem, SOUNDS).findAny().isEmpty())
          .flatMap(listing -> listing.named(stem, LABELS))
          .forEach(keep);
    }
    return List.copyOf(byKind.values());
  }

  /** The folders that may hold a folder's labels: one of recordings is another speaker's. */
  private Stream<Path> siblings(Path level) {
    Path parent = level.getParent();
    return parent == null
        ? Stream.empty()
        : siblings
            .computeIfAbsent(
                level,
                key ->
                    list(parent).folders().stream()
                        .filter(
                            sibling ->
                                !sibling.equals(level)
                                    && (LABEL_FOLDER.matcher(FileNames.name(sibling)).matches()
                                        || (!level.equals(root) && silent(sibling))))
                        .toList())
            .stream();
  }

  private boolean silent(Path folder) {
    return silence.computeIfAbsent(
        folder,
        key ->
            files.stream()
                .noneMatch(
                    file -> SOUNDS.contains(FileNames.extension(file)) && file.startsWith(folder)));
  }

  private Listing list(Path folder) {
    return listings.computeIfAbsent(
        folder,
        key -> {
          try {
            return Listing.of(folder);
          } catch (IOException e) {
            InputException fault = InputException.cannot("read", folder, e);
            if (folder.equals(root)) {
              throw fault;
            }
            if (e instanceof AccessDeniedException && folder.startsWith(root)) {
              strays.add(new Remark(nameOf(folder), fault.explanation()));
            }
            return Listing.EMPTY;
          }
        });
  }

  private void stray(Path file, String reason) {
    strays.add(new Remark(nameOf(file), file + ": " + reason));
  }

  private String nameOf(Path path) {
    return Normalizer.normalize(
        root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/"),
        Normalizer.Form.NFC);
  }

  private static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder;
    }
  }
}
