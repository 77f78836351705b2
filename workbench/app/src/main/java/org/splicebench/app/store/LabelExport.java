package org.splicebench.app.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.FileNames;
import org.splicebench.io.TextGridWriter;
import org.splicebench.label.Annotation;

/** Labels that are about to be written as TextGrids, by the files that they go to. */
public record LabelExport(Map<Path, Annotation> files) {
  /** Each recording's TextGrid lies in the folder as the recording does in its own. */
  public static LabelExport of(Map<String, Annotation> byKey, Path folder) {
    Map<Path, Annotation> files = new LinkedHashMap<>();
    new TreeMap<>(byKey)
        .forEach(
            (key, labels) -> {
              Path place = place(folder, LabelEdits.fileOf(key).map(FileNames::stem).orElse(key));
              Path file = place;
              for (int n = 2; files.containsKey(file); n++) {
                file = place.resolveSibling(FileNames.stem(place) + "-" + n + ".TextGrid");
              }
              files.put(file, labels);
            });
    return new LabelExport(files);
  }

  /**
   * As {@link #of(Map, Path)}. In the voice's own folder, a recording's TextGrid takes the place of
   * the one that it has.
   */
  public static LabelExport of(
      Map<String, Annotation> byKey, Path folder, List<RecordingFiles> voice) {
    Map<Path, Path> inUse = new HashMap<>();
    for (RecordingFiles own : voice) {
      own.labels().stream()
          .filter(file -> FileNames.extension(file).equals("textgrid") && file.startsWith(folder))
          .findFirst()
          .ifPresent(file -> inUse.put(place(folder, own.name()), file));
    }
    Map<Path, Annotation> files = new LinkedHashMap<>();
    of(byKey, folder)
        .files()
        .forEach((file, labels) -> files.put(inUse.getOrDefault(file, file), labels));
    return new LabelExport(files);
  }

  /** The files that are there already. */
  public List<Path> existing() {
    return files.keySet().stream().filter(Files::exists).toList();
  }

  public void write(Progress progress) {
    Parallel.map(
        List.copyOf(files.entrySet()),
        "Writing TextGrids",
        progress,
        entry -> {
          TextGridWriter.write(entry.getKey(), entry.getValue(), 0);
          return entry;
        });
  }

  /** A name may come from a stranger's session, so no part of it can lead out of the folder. */
  private static Path place(Path folder, String name) {
    return folder.resolve(
        Stream.of(name.split("/", -1)).map(Export::fileName).collect(Collectors.joining("/"))
            + ".TextGrid");
  }
}
