package org.splicebench.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.learn.Network;
import org.splicebench.phonetics.Notation;

/** What a passage says: words with their pronunciations, or bare phones. */
record Script(List<Entry> entries) {
  /** The name of the pause's model. */
  static final String PAUSE = "";

  /** The label, as in the Montreal Forced Aligner, of a word whose phones are not known. */
  static final String UNKNOWN = "spn";

  /** In scaled nats. Without it, the closure of a stop would often be a pause. */
  private static final double INNER_PAUSE_LOG_WEIGHT = -4;

  /**
   * A word, a bare phone or a pause.
   *
   * @param word empty for a bare phone or a pause
   * @param versions the ways to say it, as labels
   */
  record Entry(String word, List<List<String>> versions, boolean pause) {
    static Entry phone(String label, boolean pause) {
      return new Entry("", List.of(List.of(label)), pause);
    }
  }

  /**
   * A network with a slot for each entry and, before each and after the last, one for a pause that
   * may be made.
   */
  Network network(Notation notation) {
    // A list of phones that names any pause between them names them all.
    boolean free =
        entries.size() < 3
            || entries.subList(1, entries.size() - 1).stream().noneMatch(Entry::pause);
    List<List<Network.Branch>> slots = new ArrayList<>();
    for (int i = 0; i <= entries.size(); i++) {
      boolean edge = i == 0 || i == entries.size();
      boolean given =
          (i > 0 && entries.get(i - 1).pause()) || (i < entries.size() && entries.get(i).pause());
      slots.add(
          given || !(edge || free)
              ? List.of(Network.Branch.of())
              : List.of(
                  Network.Branch.of(),
                  new Network.Branch(List.of(PAUSE), edge ? 0 : INNER_PAUSE_LOG_WEIGHT)));
      if (i < entries.size()) {
        Entry entry = entries.get(i);
        slots.add(
            entry.versions().stream()
                .map(
                    labels ->
                        new Network.Branch(
                            labels.stream()
                                .map(label -> entry.pause() ? PAUSE : model(label, notation))
                                .toList(),
                            0))
                .toList());
      }
    }
    return new Network(slots);
  }

  /**
   * The entry that a node of the {@link #network} belongs to; none for a pause that was not given.
   */
  Optional<Entry> entryOf(Network.Node node) {
    return node.slot() % 2 == 1 ? Optional.of(entries.get(node.slot() / 2)) : Optional.empty();
  }

  String labelOf(Network.Node node) {
    return entryOf(node)
        .map(entry -> entry.versions().get(node.branch()).get(node.position()))
        .orElse("");
  }

  Stream<String> phones() {
    return entries.stream()
        .filter(entry -> !entry.pause())
        .flatMap(entry -> entry.versions().stream())
        .flatMap(List::stream)
        .filter(label -> !label.equals(UNKNOWN));
  }

  /** A phone has one model, whatever its stress. */
  static String model(String label, Notation notation) {
    String symbol = notation.parse(label).symbol();
    return notation == Notation.ARPABET && !label.equals(UNKNOWN)
        ? symbol.toUpperCase(Locale.ROOT)
        : symbol;
  }
}
