package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splicebench.label.Annotation;

/**
 * Labels that stand in for those in the user's files. A recording in the voice's folder is keyed by
 * its name, and any other by {@link #keyOf its path}.
 */
public record LabelEdits(Map<String, Annotation> byKey) {
  public static final LabelEdits NONE = new LabelEdits(Map.of());

  private static final String FILE = "file:";

  public LabelEdits {
    byKey = Collections.unmodifiableSortedMap(new TreeMap<>(byKey));
  }

  public static String keyOf(Path audio) {
    return FILE + audio.toAbsolutePath().normalize();
  }

  /** The path in a key that was made from one. */
  public static Optional<Path> fileOf(String key) {
    return key.startsWith(FILE)
        ? Optional.of(Path.of(key.substring(FILE.length())))
        : Optional.empty();
  }

  public Optional<Annotation> of(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  public LabelEdits with(String key, Annotation labels) {
    return withAll(Map.of(key, labels));
  }

  public LabelEdits withAll(Map<String, Annotation> more) {
    Map<String, Annotation> all = new TreeMap<>(byKey);
    all.putAll(more);
    return new LabelEdits(all);
  }

  public LabelEdits without(String key) {
    Map<String, Annotation> rest = new TreeMap<>(byKey);
    rest.remove(key);
    return new LabelEdits(rest);
  }

  /** The keys whose labels are not the same in both. */
  public List<String> keysUnlike(LabelEdits other) {
    return Stream.concat(byKey.keySet().stream(), other.byKey.keySet().stream())
        .distinct()
        .filter(key -> !of(key).equals(other.of(key)))
        .toList();
  }
}
