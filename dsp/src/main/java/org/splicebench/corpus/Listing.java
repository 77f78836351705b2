package org.splicebench.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splicebench.io.FileNames;

/** A folder's subfolders, and its files by their {@link #key}s. Hidden ones are left out. */
record Listing(List<Path> folders, SortedMap<String, Path> files) {
  static final Listing EMPTY = new Listing(List.of(), Collections.emptySortedMap());

  static Listing of(Path folder) throws IOException {
    Listing listing = new Listing(new ArrayList<>(), new TreeMap<>());
    try (Stream<Path> entries = Files.list(folder)) {
      entries
          .filter(entry -> !FileNames.name(entry).startsWith("."))
          .sorted()
          .forEach(listing::add);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return listing;
  }

  /** A name in the form in which names are compared: composed, and in lower case. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** The files with this stem and one of the extensions, in their order. */
  Stream<Path> named(String stem, List<String> extensions) {
    return extensions.stream()
        .map(extension -> files.get(stem + "." + extension))
        .filter(Objects::nonNull);
  }

  private void add(Path entry) {
    if (Files.isDirectory(entry)) {
      folders.add(entry);
    } else if (files.putIfAbsent(key(FileNames.name(entry)), entry) != null) {
      // Names that differ only in case are both kept.
      files.put(FileNames.name(entry) + "/", entry);
    }
  }
}
