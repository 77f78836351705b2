package org.splicebench.corpus;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.phonetics.PhoneSet;

/** Finds recordings, words and runs of phones in a corpus. */
public final class CorpusSearch {
  /** A run of consecutive units, and the words around it. */
  public record Hit(Unit first, Unit last, String before, String match, String after) {
    public Recording recording() {
      return first.recording();
    }
  }

  /** A word, or a phone where there are no words, and its units. */
  private record Item(String text, Unit first, Unit last) {}

  private static final int CONTEXT_ITEMS = 2;
  private static final int SUMMARY_ITEMS = 14;

  private final Corpus corpus;

  public CorpusSearch(Corpus corpus) {
    this.corpus = corpus;
  }

  /**
   * An empty query lists the recordings. One that starts with "/" is a run of phones or phone
   * classes. Any other matches words, the last by its beginning, and then names of recordings.
   */
  public List<Hit> find(String query) {
    String text = Normalizer.normalize(query, Normalizer.Form.NFC).strip();
    if (text.startsWith("/")) {
      return phones(parts(text.replace('/', ' ')));
    }
    String lower = text.toLowerCase(Locale.ROOT);
    List<String> words = parts(lower);
    List<Hit> hits = new ArrayList<>();
    for (Recording recording : words.isEmpty() ? List.<Recording>of() : corpus.recordings()) {
      runs(
          words(recording),
          words.size(),
          (i, item) -> {
            String word = item.text().toLowerCase(Locale.ROOT);
            return i == words.size() - 1
                ? word.startsWith(words.get(i))
                : word.equals(words.get(i));
          },
          hits);
    }
    hits.sort(Comparator.comparing(hit -> !hit.match().equalsIgnoreCase(text)));
    corpus.recordings().stream()
        .filter(recording -> recording.name().toLowerCase(Locale.ROOT).contains(lower))
        .map(this::whole)
        .forEach(hits::add);
    return hits.isEmpty() ? phones(parts(text)) : hits;
  }

  private List<Hit> phones(List<String> wanted) {
    PhoneSet set = corpus.phoneSet();
    List<BitSet> allowed = new ArrayList<>();
    for (String symbol : wanted) {
      BitSet ids = new BitSet();
      set.find(set.meansPause(symbol) ? "" : set.notation().parse(symbol).symbol())
          .ifPresent(ids::set);
      IntStream.range(0, set.size())
          .filter(id -> set.phoneClass(id).label().equalsIgnoreCase(symbol))
          .forEach(ids::set);
      allowed.add(ids);
    }
    List<Hit> hits = new ArrayList<>();
    for (Recording recording : wanted.isEmpty() ? List.<Recording>of() : corpus.recordings()) {
      runs(
          phones(recording),
          wanted.size(),
          (i, item) -> allowed.get(i).get(item.first().phone().id()),
          hits);
    }
    return hits;
  }

  private static void runs(
      List<Item> items, int length, BiPredicate<Integer, Item> matches, List<Hit> hits) {
    for (int start = 0; start + length <= items.size(); start++) {
      int matched = 0;
      while (matched < length && matches.test(matched, items.get(start + matched))) {
        matched++;
      }
      int end = start + length;
      if (matched == length) {
        hits.add(
            new Hit(
                items.get(start).first(),
                items.get(end - 1).last(),
                text(items, start - CONTEXT_ITEMS, start),
                text(items, start, end),
                text(items, end, end + CONTEXT_ITEMS)));
      }
    }
  }

  private Hit whole(Recording recording) {
    List<Unit> units = corpus.unitsOf(recording);
    List<Item> words = words(recording);
    return new Hit(
        units.get(0),
        units.get(units.size() - 1),
        "",
        "",
        text(words.isEmpty() ? phones(recording) : words, 0, SUMMARY_ITEMS));
  }

  private List<Item> words(Recording recording) {
    List<Item> words = new ArrayList<>();
    List<Item> phones = phones(recording);
    int first = 0;
    for (int i = 0; i < phones.size(); i++) {
      Phone phone = phones.get(i).first().phone();
      first = phone.startsWord() ? i : first;
      if (phone.endsWord() && !phone.word().isEmpty()) {
        words.add(new Item(phone.word(), phones.get(first).first(), phones.get(i).last()));
      }
    }
    return words;
  }

  private List<Item> phones(Recording recording) {
    List<Unit> units = corpus.unitsOf(recording);
    return IntStream.range(0, units.size() / 2)
        .mapToObj(
            i -> new Item(units.get(2 * i).phone().shown(), units.get(2 * i), units.get(2 * i + 1)))
        .toList();
  }

  private static String text(List<Item> items, int from, int to) {
    return items.subList(Math.max(0, from), Math.min(items.size(), to)).stream()
        .map(Item::text)
        .collect(Collectors.joining(" "));
  }

  private static List<String> parts(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }
}
