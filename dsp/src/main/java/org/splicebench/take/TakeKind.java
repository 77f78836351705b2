package org.splicebench.take;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splicebench.io.Decimals;

/**
 * How a take is made, if not by ordinary unit selection.
 *
 * @param maker the name of a {@link TakeMaker}; empty for unit selection
 * @param options the maker's settings
 * @param folders other corpora that it draws on
 * @param tied whether it makes sense for the take's present prompt only
 */
public record TakeKind(
    String maker, Map<String, String> options, List<Path> folders, boolean tied) {
  public static final TakeKind SELECTION = new TakeKind("", Map.of(), List.of(), false);

  public TakeKind {
    options = Collections.unmodifiableSortedMap(new TreeMap<>(options));
    folders = List.copyOf(folders);
  }

  public String text(String option) {
    return options.getOrDefault(option, "");
  }

  /** A number within bounds, or else the usual one. */
  public double number(String option, double least, double most, double usual) {
    return Decimals.parse(text(option)).stream()
        .filter(value -> value >= least && value <= most)
        .findFirst()
        .orElse(usual);
  }
}
