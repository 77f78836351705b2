package org.splicebench.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** Praat's TextGrid: long, short, chronological and binary. */
final class TextGridFormat implements LabelFormat {
  private static final String CHRONOLOGICAL = "Praat chronological TextGrid";

  private record Head(String name, boolean points) {
    Tier with(List<Interval> items) {
      return new Tier(
          name,
          points,
          items.stream().sorted(Comparator.comparingDouble(Interval::startSeconds)).toList());
    }
  }

  @Override
  public boolean recognises(LabelSource source) {
    return source.beginsWith("ooTextFile") || source.beginsWith(CHRONOLOGICAL);
  }

  @Override
  public List<Labels> parse(LabelSource source) {
    PraatTokens tokens = new PraatTokens(source.file(), source.text());
    boolean byTime = tokens.string("the file type").startsWith(CHRONOLOGICAL);
    return List.of(
        Labels.timed(source.file(), byTime ? chronological(tokens) : tiers(tokens, source)));
  }

  static List<Tier> tiers(PraatValues in, LabelSource source) {
    String kind = in.kind("the object class");
    if (!kind.equals("TextGrid")) {
      throw in.fault("this is a Praat " + Quoted.of(kind) + ", not a TextGrid");
    }
    in.number("the start time");
    in.number("the end time");
    List<Tier> tiers = new ArrayList<>();
    for (int left = in.exists() ? in.count("the number of tiers") : 0; left > 0; left--) {
      Head head = head(in);
      List<Interval> items = new ArrayList<>();
      for (int count = in.count("the number of items"); items.size() < count; ) {
        items.add(item(in, head));
      }
      int surplus = in.skipSurplus(head.points());
      if (surplus > 0) {
        source.warn(
            in.place()
                + ": tier "
                + (tiers.size() + 1)
                + " declares "
                + items.size()
                + " items, but holds "
                + (items.size() + surplus)
                + ". The rest are left out.");
      }
      tiers.add(head.with(items));
    }
    if (in.hasMore()) {
      source.warn(
          in.place()
              + ": more follows the "
              + tiers.size()
              + " tiers that it declares, and is left out.");
    }
    return tiers;
  }

  private static List<Tier> chronological(PraatValues in) {
    in.number("the start time");
    in.number("the end time");
    List<Head> heads = new ArrayList<>();
    List<List<Interval>> items = new ArrayList<>();
    for (int left = in.count("the number of tiers"); left > 0; left--) {
      heads.add(head(in));
      items.add(new ArrayList<>());
    }
    while (in.hasMore()) {
      int tier = in.count("a tier's number");
      if (tier < 1 || tier > heads.size()) {
        throw in.fault("there is no tier " + tier);
      }
      items.get(tier - 1).add(item(in, heads.get(tier - 1)));
    }
    return IntStream.range(0, heads.size()).mapToObj(i -> heads.get(i).with(items.get(i))).toList();
  }

  private static Head head(PraatValues in) {
    String kind = in.kind("a tier's class");
    if (!kind.equals("TextTier") && !kind.equals("IntervalTier")) {
      throw in.fault(Quoted.of(kind) + " is not a class of tier");
    }
    Head head = new Head(in.string("a tier's name"), kind.equals("TextTier"));
    in.number("a tier's start time");
    in.number("a tier's end time");
    return head;
  }

  private static Interval item(PraatValues in, Head tier) {
    double start = in.number("a time");
    double end = tier.points() ? start : in.number("an end time");
    if (end < start - Tier.ROUNDING_SECONDS) {
      throw in.fault("an interval ends before it starts");
    }
    return new Interval(start, Math.max(start, end), in.string("a label"));
  }
}
