package org.splicebench.phonetics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The phones of one corpus, numbered from 0, which is the pause. */
public final class PhoneSet {
  public static final int PAUSE = 0;

  private final Notation notation;
  private final List<String> symbols;
  private final List<Articulation> articulations;
  private final Map<String, Integer> ids = new HashMap<>();
  private final double[][] distances;

  /**
   * The lists begin with the pause. {@code distances} holds each pair's unlikeness, from 0 to 1.
   */
  public PhoneSet(
      Notation notation,
      List<String> symbols,
      List<Articulation> articulations,
      double[][] distances) {
    this.notation = notation;
    this.symbols = List.copyOf(symbols);
    this.articulations = List.copyOf(articulations);
    this.distances = distances;
    for (int id = 0; id < symbols.size(); id++) {
      ids.put(symbols.get(id), id);
    }
  }

  public Notation notation() {
    return notation;
  }

  public int size() {
    return symbols.size();
  }

  public List<String> symbols() {
    return symbols;
  }

  public String symbol(int id) {
    return symbols.get(id);
  }

  public Articulation articulation(int id) {
    return articulations.get(id);
  }

  public PhoneClass phoneClass(int id) {
    return articulations.get(id).phoneClass();
  }

  /** From 0 for the same phone to 1. */
  public double distance(int a, int b) {
    return distances[a][b];
  }

  /** The phone with this symbol. Letter case is ignored in ARPAbet only. */
  public OptionalInt find(String symbol) {
    Integer id = ids.get(symbol);
    if (id != null) {
      return OptionalInt.of(id);
    }
    return notation == Notation.ARPABET
        ? IntStream.range(0, size())
            .filter(i -> symbols.get(i).equalsIgnoreCase(symbol))
            .findFirst()
        : OptionalInt.empty();
  }

  /** Whether a typed label means a pause: it usually does, and is not a phone here. */
  public boolean meansPause(String label) {
    return label.isBlank() || (Notation.isPause(label) && find(label).isEmpty());
  }

  /** The phone, other than the pause, that is made most like the given one. */
  public int nearest(Articulation wanted) {
    return IntStream.range(1, size())
        .boxed()
        .min(Comparator.comparingDouble(id -> articulation(id).distance(wanted)))
        .orElse(PAUSE);
  }
}
