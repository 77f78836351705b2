package org.splicebench.label;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tiers of one recording. */
public record Annotation(List<Tier> tiers) {
  private static final Pattern PHONES = Pattern.compile("(?i).*(phon|segment|fonem).*|phn|mau|seg");
  private static final Pattern WORDS = Pattern.compile("(?i).*(word|wort).*|wrd|ort.*|mots?");

  public Annotation {
    tiers = List.copyOf(tiers);
  }

  /** The interval tier named like phones; failing that, the fullest one not named like words. */
  public Optional<Tier> phones() {
    return named("phones", PHONES)
        .or(
            () ->
                intervalTiers()
                    .filter(tier -> !WORDS.matcher(tier.name()).matches())
                    .max(Comparator.comparingLong(Tier::labelled)));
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
                    .max(Comparator.comparingLong(Tier::labelled)));
  }

  private Stream<Tier> intervalTiers() {
    return tiers.stream().filter(tier -> !tier.points() && tier.labelled() > 0);
  }
}
