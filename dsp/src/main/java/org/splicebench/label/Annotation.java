package org.splicebench.label;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tiers of one recording. */
public record Annotation(List<Tier> tiers) {
  public static final Annotation NONE = new Annotation(List.of());

  /** The tier in which the aligner says how sure it is of each phone, from 0 to 1. */
  public static final String CONFIDENCE = "confidence";

  /** The tier that marks parasitic sounds, and leaves the rest blank. */
  public static final String PARASITES = "parasites";

  private static final Pattern PHONES = Pattern.compile("(?i).*(phon|segment|fonem).*|phn|mau|seg");
  private static final Pattern WORDS = Pattern.compile("(?i).*(word|wort).*|wrd|ort.*|mots?");

  public Annotation {
    tiers = List.copyOf(tiers);
  }

  /**
   * The interval tier that most likely holds the phones. Of those named like phones, or failing
   * that of those not named like words, it has the most labels that are short enough to be phones.
   */
  public Optional<Tier> phones() {
    return named("phones", PHONES)
        .or(
            () ->
                intervalTiers()
                    .filter(
                        tier ->
                            !WORDS.matcher(tier.name()).matches()
                                && !tier.name().equals(CONFIDENCE)
                                && !tier.name().equalsIgnoreCase(PARASITES))
                    .max(
                        Comparator.comparingLong(Annotation::shortLabels)
                            .thenComparingLong(Tier::labelled)));
  }

  /** The first interval tier of exactly this name. */
  public Optional<Tier> tier(String name) {
    return tiers.stream().filter(tier -> !tier.points() && tier.name().equals(name)).findFirst();
  }

  /** With this tier in place of the first interval tier of its name, or added if there is none. */
  public Annotation with(Tier tier) {
    return with(tier(tier.name()).map(tiers::indexOf).orElse(tiers.size()), tier);
  }

  /** With this tier at an index, which may be one past the last. */
  public Annotation with(int index, Tier tier) {
    List<Tier> changed = new ArrayList<>(tiers);
    if (index < tiers.size()) {
      changed.set(index, tier);
    } else {
      changed.add(tier);
    }
    return new Annotation(changed);
  }

  /** A name for each tier that tells it from the others: its own, or else that and its number. */
  public List<String> titles() {
    List<String> names = tiers.stream().map(Tier::name).toList();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                names.get(i).isBlank() || names.indexOf(names.get(i)) < i
                    ? (names.get(i) + " #" + (i + 1)).strip()
                    : names.get(i))
        .toList();
  }

  /** The interval tier with one of the {@link #titles}, in any letter case. */
  public Optional<Tier> titled(String title) {
    List<String> titles = titles();
    return IntStream.range(0, tiers.size())
        .filter(i -> titles.get(i).equalsIgnoreCase(title))
        .mapToObj(tiers::get)
        .filter(tier -> !tier.points())
        .findFirst();
  }

  private static long shortLabels(Tier tier) {
    return tier.items().stream()
        .filter(item -> !item.label().isBlank() && item.label().strip().length() <= 4)
        .count();
  }

  /** The interval tier named like words. */
  public Optional<Tier> words() {
    return named("words", WORDS);
  }

  private Optional<Tier> named(String usualName, Pattern otherNames) {
    return intervalTiers()
        .filter(tier -> tier.name().equalsIgnoreCase(usualName))
        .findFirst()
        .or(
            () ->
                intervalTiers()
                    .filter(tier -> otherNames.matcher(tier.name().strip()).matches())
                    .max(
                        Comparator.comparingLong(
                            usualName.equals("phones")
                                ? Annotation::shortLabels
                                : Tier::labelled)));
  }

  private Stream<Tier> intervalTiers() {
    return tiers.stream().filter(tier -> !tier.points() && tier.labelled() > 0);
  }
}
