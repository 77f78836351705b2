package org.splicebench.corpus;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.splicebench.label.Annotation;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;

/**
 * How a folder is read as a voice.
 *
 * @param channel from 0; a mono recording gives its only one
 * @param speaker the one subfolder to use, as {@link RecordingFiles#speaker} names it; empty for
 *     all
 * @param phoneTier one of {@link Annotation#titles}; empty to guess it in each file
 * @param wordTier likewise
 * @param pauses the labels, in lower case, that stand for silence, besides the empty one
 * @param classes the user's class for a phone, in place of the known or inferred one
 */
public record ImportSettings(
    int channel,
    String speaker,
    String phoneTier,
    String wordTier,
    Set<String> pauses,
    Map<String, PhoneClass> classes) {
  public static final ImportSettings DEFAULT =
      new ImportSettings(0, "", "", "", Notation.PAUSES, Map.of());

  public ImportSettings {
    if (channel < 0 || classes.containsValue(PhoneClass.PAUSE)) {
      throw new IllegalArgumentException(
          "Channels are counted from 1, and a pause is not a class of phone");
    }
    pauses =
        Collections.unmodifiableSortedSet(
            pauses.stream()
                .map(ImportSettings::key)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new)));
    classes = Collections.unmodifiableSortedMap(new TreeMap<>(classes));
  }

  public boolean isPause(String label) {
    return label.isBlank() || pauses.contains(key(label));
  }

  public boolean includes(RecordingFiles files) {
    return speaker.isEmpty() || files.speaker().equals(speaker);
  }

  public Optional<Tier> phones(Annotation labels) {
    return phoneTier.isEmpty() ? labels.phones() : labels.titled(phoneTier);
  }

  public Optional<Tier> words(Annotation labels) {
    return wordTier.isEmpty() ? labels.words() : labels.titled(wordTier);
  }

  /** What of these settings also suits a recording from another folder. */
  public ImportSettings elsewhere() {
    return withSpeaker("").withPhoneTier("").withWordTier("");
  }

  public ImportSettings withChannel(int changed) {
    return new ImportSettings(changed, speaker, phoneTier, wordTier, pauses, classes);
  }

  public ImportSettings withSpeaker(String changed) {
    return new ImportSettings(channel, changed, phoneTier, wordTier, pauses, classes);
  }

  public ImportSettings withPhoneTier(String changed) {
    return new ImportSettings(channel, speaker, changed, wordTier, pauses, classes);
  }

  public ImportSettings withWordTier(String changed) {
    return new ImportSettings(channel, speaker, phoneTier, changed, pauses, classes);
  }

  public ImportSettings withPauses(Set<String> changed) {
    return new ImportSettings(channel, speaker, phoneTier, wordTier, changed, classes);
  }

  public ImportSettings withClasses(Map<String, PhoneClass> changed) {
    return new ImportSettings(channel, speaker, phoneTier, wordTier, pauses, changed);
  }

  private static String key(String label) {
    return Normalizer.normalize(label.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
