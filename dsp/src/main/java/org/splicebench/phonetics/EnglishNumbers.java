package org.splicebench.phonetics;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Numbers as American English words, separated by spaces. */
final class EnglishNumbers {
  private static final List<String> SMALL =
      List.of(
          ("zero one two three four five six seven eight nine ten eleven twelve thirteen"
                  + " fourteen fifteen sixteen seventeen eighteen nineteen")
              .split(" "));
  private static final List<String> TENS =
      List.of("", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");
  private static final List<String> GROUPS =
      List.of("", " thousand", " million", " billion", " trillion");
  private static final Map<String, String> ORDINALS =
      Map.of(
          "one", "first", "two", "second", "three", "third", "five", "fifth", "eight", "eighth",
          "nine", "ninth", "twelve", "twelfth");

  private EnglishNumbers() {}

  /**
   * Reads digits with optional commas and decimals. Leading zeros and huge numbers go digit by
   * digit.
   */
  static String read(String number) {
    String plain = number.replace(",", "");
    int point = plain.indexOf('.');
    if (point >= 0) {
      return (point == 0 ? "" : read(plain.substring(0, point)) + " ")
          + "point "
          + digits(plain.substring(point + 1));
    }
    return plain.length() > 15 || plain.startsWith("0")
        ? digits(plain)
        : cardinal(Long.parseLong(plain));
  }

  static String ordinal(String number) {
    String words = read(number);
    String last = words.substring(words.lastIndexOf(' ') + 1);
    String regular =
        last.endsWith("y") ? last.substring(0, last.length() - 1) + "ieth" : last + "th";
    return words.substring(0, words.length() - last.length())
        + ORDINALS.getOrDefault(last, regular);
  }

  static String year(int year) {
    return year >= 2000 && year < 2010 ? cardinal(year) : pair(year / 100, year % 100, "hundred");
  }

  /**
   * Two numbers as in a year or a time: "nineteen oh five", with {@code round} for a second of 0.
   */
  static String pair(int first, int second, String round) {
    return cardinal(first)
        + " "
        + (second == 0 ? round : (second < 10 ? "oh " : "") + cardinal(second));
  }

  static String cardinal(long n) {
    if (n < 20) {
      return SMALL.get((int) n);
    }
    if (n < 100) {
      return TENS.get((int) n / 10) + rest(n % 10);
    }
    if (n < 1000) {
      return cardinal(n / 100) + " hundred" + rest(n % 100);
    }
    int group = (Long.toString(n).length() - 1) / 3;
    long unit = (long) Math.pow(1000, group);
    return cardinal(n / unit) + GROUPS.get(group) + rest(n % unit);
  }

  private static String rest(long n) {
    return n == 0 ? "" : " " + cardinal(n);
  }

  private static String digits(String digits) {
    return digits.chars().mapToObj(c -> SMALL.get(c - '0')).collect(Collectors.joining(" "));
  }
}
