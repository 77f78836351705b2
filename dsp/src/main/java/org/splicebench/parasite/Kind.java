package org.splicebench.parasite;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.phonetics.PhoneClass;

/** A kind of parasitic sound, and the boundaries between phones at which it may lie. */
public final class Kind {
  /** How far from its boundary a mark may lie. */
  static final double REACH_SECONDS = 0.15;

  private static final Map<String, Predicate<Segment>> SORTS = sorts();
  private static final String HOMORGANIC = "homorganic";

  public static final Kind PREGLOTTALIZATION = of("PRG", "pause _ consonant");
  public static final Kind POSTGLOTTALIZATION = of("POG", "speech _ pause");
  public static final Kind SCHWA =
      of("SCHWA", "nasal|approximant _ pause, consonant _ homorganic, preposition _ speech");
  public static final List<Kind> STANDARD = List.of(PREGLOTTALIZATION, POSTGLOTTALIZATION, SCHWA);

  private record Context(List<String> before, List<String> after) {}

  private final String name;
  private final List<Context> contexts;

  private Kind(String name, List<Context> contexts) {
    this.name = name;
    this.contexts = contexts;
  }

  /**
   * Reads contexts such as {@code vowel|nasal _ pause, pause _ any}. Each side names phones,
   * classes, or one of any, speech, consonant, sonorant, voiced, voiceless, preposition (the end of
   * a word with no vowel) and homorganic (a consonant made where its neighbour is).
   *
   * @throws InputException if the name or a context cannot be read
   */
  public static Kind of(String name, String contexts) {
    if (!name.strip().matches("[\\p{L}\\p{N}_-]{1,20}")) {
      throw new InputException(
          "\"" + name + "\" cannot name a kind. Use one word of up to 20 letters, such as CREAK.");
    }
    return new Kind(
        name.strip().toUpperCase(Locale.ROOT),
        Stream.of(contexts.split("[,;]", -1)).map(Kind::context).toList());
  }

  private static Context context(String text) {
    List<List<String>> sides =
        Stream.of(text.strip().split("\\s+_\\s+", -1))
            .map(side -> Stream.of(side.split("\\|", -1)).map(String::strip).toList())
            .toList();
    if (sides.size() != 2
        || sides.stream().flatMap(List::stream).anyMatch(sort -> !sort.matches("\\S+"))) {
      throw new InputException(
          "\""
              + text.strip()
              + "\" is not a context. Write what comes before and after, as in: vowel|nasal _ pause");
    }
    return new Context(sides.get(0), sides.get(1));
  }

  /** The standard kinds and these, which replace any of their names. */
  public static List<Kind> standardAnd(List<Kind> more) {
    Map<String, Kind> all = new LinkedHashMap<>();
    Stream.concat(STANDARD.stream(), more.stream()).forEach(kind -> all.put(kind.name, kind));
    return List.copyOf(all.values());
  }

  /** Its label on the tier, in upper case. */
  public String name() {
    return name;
  }

  /** As {@link #of} reads them. */
  public String contexts() {
    return contexts.stream()
        .map(one -> String.join("|", one.before()) + " _ " + String.join("|", one.after()))
        .collect(Collectors.joining(", "));
  }

  boolean mayLie(Segment before, Segment after) {
    return !(before.isPause() && after.isPause())
        && contexts.stream()
            .anyMatch(one -> is(before, one.before(), after) && is(after, one.after(), before));
  }

  private static boolean is(Segment segment, List<String> sorts, Segment neighbour) {
    return sorts.stream()
        .anyMatch(
            sort ->
                sort.equals(HOMORGANIC)
                    ? homorganic(segment, neighbour)
                    : SORTS.getOrDefault(sort, own -> own.symbol().equals(sort)).test(segment));
  }

  /** The place of a phone whose class was only inferred is not known. */
  private static boolean homorganic(Segment a, Segment b) {
    return Stream.of(a, b).noneMatch(one -> one.isVowel() || one.made().ipa().isEmpty())
        && a.made().start().place() == b.made().start().place();
  }

  private static Map<String, Predicate<Segment>> sorts() {
    Map<String, Predicate<Segment>> all = new HashMap<>();
    Stream.of(PhoneClass.values())
        .forEach(manner -> all.put(manner.label(), one -> one.made().phoneClass() == manner));
    all.put("any", one -> true);
    all.put("speech", one -> !one.isPause());
    all.put("consonant", one -> !one.isPause() && !one.isVowel());
    all.put("sonorant", one -> one.made().phoneClass().sonorant());
    all.put("voiced", one -> one.made().voiced());
    all.put("voiceless", one -> !one.isPause() && !one.made().voiced());
    all.put("preposition", Segment::endsVowelless);
    return Map.copyOf(all);
  }
}
