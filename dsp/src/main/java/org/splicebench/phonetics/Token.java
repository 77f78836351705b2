package org.splicebench.phonetics;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A word in lower case, or the punctuation that makes a pause. */
public record Token(String text, boolean pause) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*+(?:'[\\p{L}\\p{M}]++)*+"
              + EnglishText.LETTER
              + "?)|[,.;:!?…()\\[\\]—–。，、！？¿¡]|--|(?<=\\s)-(?=\\s)");

  /**
   * Cuts text of any language into words and pauses. A letter said by its name ends in a full stop.
   */
  public static List<Token> split(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replace('’', '\'');
    return TOKEN
        .matcher(composed)
        .results()
        .map(
            m ->
                new Token(
                    m.group().toLowerCase(Locale.ROOT).replace(EnglishText.LETTER, '.'),
                    m.group(1) == null))
        .toList();
  }

  public boolean asks() {
    return text.equals("?") || text.equals("？");
  }

  public boolean endsSentence() {
    return asks() || ".!…。！".contains(text);
  }
}
