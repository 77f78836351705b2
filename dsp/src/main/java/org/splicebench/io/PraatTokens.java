package org.splicebench.io;

import java.nio.file.Path;
import org.splicebench.InputException;

/** The numbers, strings and flags of a Praat text file. As in Praat, all else is commentary. */
final class PraatTokens {
  private final Path file;
  private final String text;
  private int at;

  PraatTokens(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  double number(String what) {
    skipCommentary(what);
    String word = word();
    return Decimals.parse(word)
        .orElseThrow(
            () -> fault("expected " + what + " as a number such as 0.25, but found " + word));
  }

  int count(String what) {
    double value = number(what);
    if (value < 0 || value != Math.rint(value) || value > text.length()) {
      throw fault(what + " cannot be " + Decimals.format(value, 3));
    }
    return (int) value;
  }

  String flag(String what) {
    skipCommentary(what);
    return word();
  }

  String string(String what) {
    skipCommentary(what);
    if (text.charAt(at) != '"') {
      throw fault("expected " + what + " in quotes, but found " + word());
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

  InputException fault(String problem) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return InputException.in(
        file, "line " + line + ": " + problem + ". Correct it, or save it again from Praat.");
  }

  private void skipCommentary(String what) {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '"' || c == '<' || c == '-' || c == '+' || c == '.' || (c >= '0' && c <= '9')) {
        return;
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
    throw fault("the file ends where " + what + " should be");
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
