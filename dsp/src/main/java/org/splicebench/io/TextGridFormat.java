package org.splicebench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

/** Praat's TextGrid, in the long and the short text form. */
final class TextGridFormat implements LabelFormat {
  @Override
  public boolean recognises(String text) {
    return text.substring(0, Math.min(400, text.length())).contains("ooTextFile");
  }

  @Override
  public Annotation parse(Path file, String text) {
    PraatTokens tokens = new PraatTokens(file, text);
    tokens.string("the file type");
    String kind = tokens.string("the object class");
    if (!kind.equals("TextGrid")) {
      throw tokens.fault("this is a Praat " + kind + ", not a TextGrid");
    }
    tokens.number("the start time");
    tokens.number("the end time");
    List<Tier> tiers = new ArrayList<>();
    if (!tokens.flag("<exists>").equals("<absent>")) {
      for (int left = tokens.count("the number of tiers"); left > 0; left--) {
        tiers.add(tier(tokens));
      }
    }
    return new Annotation(tiers);
  }

  private static Tier tier(PraatTokens tokens) {
    String kind = tokens.string("a tier's class");
    boolean points = kind.equals("TextTier");
    if (!points && !kind.equals("IntervalTier")) {
      throw tokens.fault("\"" + kind + "\" is not a class of tier");
    }
    String name = tokens.string("a tier's name");
    tokens.number("a tier's start time");
    tokens.number("a tier's end time");
    List<Interval> items = new ArrayList<>();
    for (int left = tokens.count("the number of items"); left > 0; left--) {
      double start = tokens.number("a time");
      double end = points ? start : tokens.number("an end time");
      if (end < start) {
        throw tokens.fault("an interval ends before it starts");
      }
      items.add(new Interval(start, end, tokens.string("a label")));
    }
    items.sort(Comparator.comparingDouble(Interval::startSeconds));
    return new Tier(name, points, items);
  }
}
