package org.splicebench.io;

import java.nio.file.Path;
import org.splicebench.InputException;

/** The numbers, strings and flags of a Praat text file. As in Praat, all else is commentary. */
final class PraatTokens implements PraatValues {
  private final Path file;
  private final String text;
  private int at;
  private int counted;
  private int line = 1;

  PraatTokens(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  @Override
  public double number(String what) {
    skipCommentary(what);
    String word = word();
    return Decimals.parse(word)
        .orElseThrow(
            () ->
                fault(
                    "expected "
                        + what
                        + " as a number such as 0.25, but found "
                        + Quoted.of(word)));
  }

  @Override
  public int count(String what) {
    double value = number(what);
    if (value < 0 || value != Math.rint(value) || value > text.length()) {
      throw fault(what + " cannot be " + Decimals.format(value, 3));
    }
    return (int) value;
  }

  @Override
  public boolean exists() {
    skipCommentary("<exists>");
    return text.charAt(at) != '<' || !word().equals("<absent>");
  }

  @Override
  public String kind(String what) {
    return string(what);
  }

  @Override
  public int skipSurplus(boolean points) {
    int count = 0;
    while (hasMore() && text.charAt(at) != '"') {
      int start = at;
      try {
        for (int times = points ? 1 : 2; times > 0; times--) {
          number("a time");
        }
        string("a label");
        count++;
      } catch (InputException e) {
        // What follows is no item, and is for the caller to judge.
        at = start;
        break;
      }
    }
    return count;
  }

  @Override
  public String string(String what) {
    skipCommentary(what);
    if (text.charAt(at) != '"') {
      throw fault("expected " + what + " in quotes, but found " + Quoted.of(word()));
    }
    StringBuilder value = new StringBuilder();
    while (true) {
      int close = text.indexOf('"', at + 1);
      if (close < 0) {
        throw fault("the quotes around " + what + " are not closed");
      }
      value.append(text, at + 1, close);
      at = close + 1;
      if (!text.startsWith("\"", at)) {
        return value.toString();
      }
      value.append('"');
    }
  }

  @Override
  public String place() {
    for (; counted < at; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    for (; counted > at; counted--) {
      line -= text.charAt(counted - 1) == '\n' ? 1 : 0;
    }
    return "line " + line;
  }

  @Override
  public InputException fault(String problem) {
    return InputException.in(
        file, place() + ": " + problem + ". Correct it, or save it again from Praat.");
  }

  private void skipCommentary(String what) {
    if (!hasMore()) {
      throw fault("the file ends where " + what + " should be");
    }
  }

  @Override
  public boolean hasMore() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '"' || c == '<' || c == '-' || c == '+' || c == '.' || (c >= '0' && c <= '9')) {
        return true;
      }
      if (c == '!') {
        skipPast('\n');
      } else if (c == '[') {
        skipPast(']');
      } else if (Character.isLetter(c)) {
        skipName();
      } else {
        at++;
      }
    }
    return false;
  }

  private void skipPast(char end) {
    int found = text.indexOf(end, at);
    at = found < 0 ? text.length() : found + 1;
  }

  private void skipName() {
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
  }

  private String word() {
    int start = at;
    while (at < text.length()
        && at - start < 80
        && !Character.isWhitespace(text.charAt(at))
        && !Character.isSpaceChar(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }
}
