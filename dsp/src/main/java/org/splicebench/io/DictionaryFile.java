package org.splicebench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splicebench.InputException;

/** Reads pronouncing dictionaries in the formats of CMUdict and the Montreal Forced Aligner. */
public final class DictionaryFile {
  private static final Pattern VARIANT = Pattern.compile("\\(\\d+\\)$");
  private static final Pattern SPACE = Pattern.compile("\\h+");
  private static final Pattern PROBABILITY = Pattern.compile("\\d+[.,]\\d+(e-\\d+)?");

  private record Entry(List<String> phones, double probability) {}

  private DictionaryFile() {}

  /** Each word, in lower case, with its likeliest pronunciation, or else its first. */
  public static Map<String, List<String>> read(Path file) {
    return readAll(file).entrySet().stream()
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> entry.getValue().get(0)));
  }

  /** Each word, in lower case, with all its pronunciations, the likeliest first. */
  public static Map<String, List<List<String>>> readAll(Path file) {
    Map<String, List<Entry>> entries = new HashMap<>();
    int number = 0;
    for (String line : TextFile.read(file).lines().toList()) {
      number++;
      String content = SPACE.matcher(line).replaceAll(" ").split(" # ", -1)[0].strip();
      if (content.isEmpty() || content.startsWith(";;;") || content.startsWith("# ")) {
        continue;
      }
      List<String> fields = List.of(content.split(" "));
      Entry entry = entry(fields.subList(1, fields.size()));
      if (entry.phones().isEmpty()) {
        throw InputException.in(
            file,
            "line "
                + number
                + ": \""
                + fields.get(0)
                + "\" has no phones. Write a word, then its phones, with spaces between.");
      }
      String word =
          VARIANT
              .matcher(fields.get(0))
              .replaceFirst("")
              .toLowerCase(Locale.ROOT)
              .replace('’', '\'');
      entries.computeIfAbsent(word, key -> new ArrayList<>()).add(entry);
    }
    if (entries.isEmpty()) {
      throw InputException.in(file, "it holds no words. Write a word and its phones on each line.");
    }
    return entries.entrySet().stream()
        .collect(
            Collectors.toUnmodifiableMap(
                Map.Entry::getKey,
                e ->
                    e.getValue().stream()
                        .sorted(Comparator.comparingDouble(Entry::probability).reversed())
                        .map(Entry::phones)
                        .distinct()
                        .toList()));
  }

  /** MFA may put up to four numbers first. A bare "1" counts as one; other digits are SAMPA. */
  private static Entry entry(List<String> fields) {
    int numbers = 0;
    while (numbers < Math.min(4, fields.size() - 1)
        && (PROBABILITY.matcher(fields.get(numbers)).matches()
            || fields.get(numbers).equals("1"))) {
      numbers++;
    }
    double probability = numbers == 0 ? 1 : Double.parseDouble(fields.get(0).replace(',', '.'));
    return new Entry(List.copyOf(fields.subList(numbers, fields.size())), probability);
  }
}
