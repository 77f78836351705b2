package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.io.FileNames;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.Labels;

/** The entries of a corpus's master label files and prompt lists, by recording. */
final class LabelLists {
  private final Map<String, List<Labels>> byStem = new HashMap<>();
  private final Set<Path> read = new HashSet<>();
  private final List<Remark> problems = new ArrayList<>();

  void add(Path file) {
    if (!read.add(file)) {
      return;
    }
    try {
      for (Labels entry :
          LabelFiles.readAll(
              file,
              () -> LabelFiles.TIMIT_RATE,
              warning -> problems.add(new Remark(FileNames.name(file), warning)))) {
        byStem
            .computeIfAbsent(
                Listing.key(entry.name().replaceFirst(".*/", "")), stem -> new ArrayList<>())
            .add(entry);
      }
    } catch (InputException e) {
      problems.add(new Remark(FileNames.name(file), e.explanation()));
    }
  }

  List<Remark> problems() {
    return problems;
  }

  /**
   * The entries for this recording. Where speakers share names, those count whose own names, or
   * else whose files, have the most of its path.
   */
  List<Labels> of(Path audio) {
    List<Labels> named = byStem.getOrDefault(Listing.key(FileNames.stem(audio)), List.of());
    if (named.size() < 2) {
      return named;
    }
    List<String> parts = parts(audio.toString());
    ToLongFunction<Labels> nearness =
        entry ->
            Stream.concat(parts(entry.name()).stream(), parts(entry.file().toString()).stream())
                .distinct()
                .filter(part -> !CorpusFolder.isAudioFolder(part))
                .filter(parts::contains)
                .count();
    long best = named.stream().mapToLong(nearness).max().orElse(0);
    return named.stream().filter(entry -> nearness.applyAsLong(entry) == best).toList();
  }

  private static List<String> parts(String path) {
    return List.of(Listing.key(path).split("[/\\\\]"));
  }
}
