package org.splicebench.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.joins.Verdict;
import org.splicebench.take.Take;

/**
 * All that the user has made. It is a value: undo is a list of earlier ones.
 *
 * @param corpus the voice's folder; empty for the sample voice
 * @param reading how that folder is read
 * @param labels the user's corrections, which stand in for the label files
 * @param dictionary the user's pronouncing dictionary
 * @param fusionCorpus a second corpus for fusion units; empty if they come from the voice
 * @param current the index of the take that is shown
 * @param verdicts on joins of the voice, whichever take they were heard in
 * @param plugins each plugin's settings, by its id; those of absent plugins are kept too
 */
public record Session(
    Optional<Path> corpus,
    ImportSettings reading,
    LabelEdits labels,
    Optional<Path> dictionary,
    Optional<Path> fusionCorpus,
    List<Take> takes,
    int current,
    List<Verdict> verdicts,
    Map<String, JsonNode> plugins) {
  public Session {
    verdicts = List.copyOf(verdicts);
    takes = List.copyOf(takes);
    plugins = Collections.unmodifiableSortedMap(new TreeMap<>(plugins));
    Objects.checkIndex(current, takes.size());
  }

  public static Session of(Optional<Path> corpus, Take take) {
    return new Session(
        corpus,
        ImportSettings.DEFAULT,
        LabelEdits.NONE,
        Optional.empty(),
        Optional.empty(),
        List.of(take),
        0,
        List.of(),
        Map.of());
  }

  /** The current take. */
  public Take take() {
    return takes.get(current);
  }

  public Session withTake(UnaryOperator<Take> change) {
    List<Take> changed = new ArrayList<>(takes);
    changed.set(current, change.apply(take()));
    return new Session(
        corpus, reading, labels, dictionary, fusionCorpus, changed, current, verdicts, plugins);
  }

  /** Adds a take and makes it the current one. */
  public Session adding(Take take) {
    return new Session(
        corpus,
        reading,
        labels,
        dictionary,
        fusionCorpus,
        Stream.concat(takes.stream(), Stream.of(take)).toList(),
        takes.size(),
        verdicts,
        plugins);
  }

  /** Removes the current take, unless it is the only one. */
  public Session withoutTake() {
    List<Take> rest = new ArrayList<>(takes);
    rest.remove(current);
    return rest.isEmpty()
        ? this
        : new Session(
            corpus,
            reading,
            labels,
            dictionary,
            fusionCorpus,
            rest,
            Math.max(0, current - 1),
            verdicts,
            plugins);
  }

  /** The first of A, B, … Z, A2, B2, … that no take has. */
  public String freeName() {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> (char) ('A' + i % 26) + (i < 26 ? "" : Integer.toString(i / 26 + 1)))
        .filter(name -> takes.stream().noneMatch(take -> take.name().equals(name)))
        .findFirst()
        .orElseThrow();
  }

  public Session showing(int take) {
    return new Session(
        corpus, reading, labels, dictionary, fusionCorpus, takes, take, verdicts, plugins);
  }

  public Session withCorpus(Optional<Path> folder) {
    return new Session(
        folder, reading, labels, dictionary, fusionCorpus, takes, current, verdicts, plugins);
  }

  public Session withReading(ImportSettings changed) {
    return new Session(
        corpus, changed, labels, dictionary, fusionCorpus, takes, current, verdicts, plugins);
  }

  public Session withLabels(LabelEdits changed) {
    return new Session(
        corpus, reading, changed, dictionary, fusionCorpus, takes, current, verdicts, plugins);
  }

  public Session withDictionary(Optional<Path> file) {
    return new Session(
        corpus, reading, labels, file, fusionCorpus, takes, current, verdicts, plugins);
  }

  public Session withFusionCorpus(Optional<Path> folder) {
    return new Session(
        corpus, reading, labels, dictionary, folder, takes, current, verdicts, plugins);
  }

  public Session withVerdicts(List<Verdict> changed) {
    return new Session(
        corpus, reading, labels, dictionary, fusionCorpus, takes, current, changed, plugins);
  }

  /** A copy of a plugin's settings; a missing node if it has none. */
  public JsonNode settings(String pluginId) {
    return plugins.getOrDefault(pluginId, JsonNodeFactory.instance.missingNode()).deepCopy();
  }

  public Session withSettings(String pluginId, JsonNode settings) {
    Map<String, JsonNode> changed = new HashMap<>(plugins);
    changed.put(pluginId, settings.deepCopy());
    return new Session(
        corpus, reading, labels, dictionary, fusionCorpus, takes, current, verdicts, changed);
  }
}
