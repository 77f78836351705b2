package org.splicebench.phonetics;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out what English writes short: numbers, money, times, abbreviations and initials. */
public final class EnglishText {
  private static final String NUMBER = "(?:\\d{1,3}(?:,\\d{3}){1,4}(?!\\d)|\\d+)(?:\\.\\d+)?";
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "mr",
          "mister",
          "mrs",
          "missus",
          "ms",
          "miz",
          "dr",
          "doctor",
          "prof",
          "professor",
          "vs",
          "versus",
          "etc",
          "et cetera",
          "e.g",
          "for example",
          "i.e",
          "that is");
  private static final Map<String, String> SIGNS =
      Map.of(
          "%",
          "percent", "&", "and", "+", "plus", "=", "equals", "@", "at", "°", "degrees", "#",
          "number", "×", "times");
  private static final Map<String, String> CURRENCIES =
      Map.of("$", "dollar", "£", "pound", "€", "euro");

  /** Marks a letter that is said by its name, until the text is cut into words. */
  static final char LETTER = '\uE000';

  private EnglishText() {}

  /** The text with words in place of numbers and signs; its punctuation stays. */
  public static String spellOut(String text) {
    String out = text.replace('’', '\'');
    out =
        replace(
            out,
            "(?i)\\b(mrs?|ms|dr|prof|vs|etc|e\\.g|i\\.e)\\b\\.?",
            m -> ABBREVIATIONS.getOrDefault(m.group(1).toLowerCase(Locale.ROOT), ""));
    out = replace(out, "(?i)(?<=\\d) ?([ap])m\\b", m -> letters(m.group(1) + "m"));
    out = replace(out, "(?<!\\p{L})(?:[A-Za-z]\\.){2,8}", m -> letters(m.group()));
    out =
        replace(
            out,
            "\\b[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz]{2,}(?<!mm|hh|sh)\\b(?<!'..)",
            m -> letters(m.group()));
    if (!text.equals(text.toUpperCase(Locale.ROOT)) || text.strip().length() <= 3) {
      out = replace(out, "\\b(?:[A-Z]{2,3}|(?<=[a-z] )A)\\b(?!')", m -> letters(m.group()));
    }
    out = replace(out, "(?<![\\p{L}\\d])[-−](?=[$£€]?\\d)", m -> "minus");
    out =
        replace(out, "([$£€])(" + NUMBER + ")( (?:thousand|million|billion))?", EnglishText::money);
    out =
        replace(
            out,
            "\\b([01]?\\d|2[0-4]):([0-5]\\d)\\b",
            m ->
                EnglishNumbers.pair(
                    Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2)), "o'clock"));
    out =
        replace(
            out, "(?i)\\b(\\d[\\d,]*)(?:st|nd|rd|th)\\b", m -> EnglishNumbers.ordinal(m.group(1)));
    out = replace(out, "\\b(?:(1[1-9]|20)(\\d0)|([2-9]0))'?s\\b", EnglishText::decade);
    out =
        replace(
            out,
            "(?<![\\d.,])(?:1[1-9]|20)\\d\\d(?![.,]?\\d)",
            m -> EnglishNumbers.year(Integer.parseInt(m.group())));
    out = replace(out, NUMBER + "|(?<![\\p{L}.])\\.\\d+", m -> EnglishNumbers.read(m.group()));
    return replace(out, "[%&+=@°#×]", m -> SIGNS.getOrDefault(m.group(), ""));
  }

  private static String decade(MatchResult m) {
    String words =
        m.group(3) != null
            ? EnglishNumbers.read(m.group(3))
            : EnglishNumbers.year(Integer.parseInt(m.group(1) + m.group(2)));
    return words.endsWith("y") ? words.substring(0, words.length() - 1) + "ies" : words + "s";
  }

  private static String money(MatchResult m) {
    String unit = CURRENCIES.getOrDefault(m.group(1), "");
    String amount = m.group(2);
    if (m.group(3) != null) {
      return EnglishNumbers.read(amount) + m.group(3) + " " + unit + "s";
    }
    boolean withCents = amount.matches(".*\\.\\d\\d");
    String whole = withCents ? amount.substring(0, amount.length() - 3) : amount;
    int cents = withCents ? Integer.parseInt(amount.substring(amount.length() - 2)) : 0;
    String large = EnglishNumbers.read(whole) + " " + unit + (whole.equals("1") ? "" : "s");
    String small =
        EnglishNumbers.cardinal(cents)
            + (unit.equals("pound") ? " pence" : cents == 1 ? " cent" : " cents");
    return cents == 0 ? large : whole.equals("0") ? small : large + " and " + small;
  }

  private static String letters(String word) {
    return word.replace(".", "").replaceAll("(.)", "$1" + LETTER + " ");
  }

  private static String replace(String text, String pattern, Function<MatchResult, String> words) {
    return Pattern.compile(pattern)
        .matcher(text)
        .replaceAll(m -> Matcher.quoteReplacement(" " + words.apply(m) + " "));
  }
}
