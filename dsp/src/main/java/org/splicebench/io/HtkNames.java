package org.splicebench.io;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names in HTK and HTS label files. */
final class HtkNames {
  private static final Pattern STATE = Pattern.compile("(.*)\\[(\\d{1,2})]");
  private static final Pattern IN_CONTEXT = Pattern.compile("[^-+]++-([^+]++)\\+.+");
  private static final Pattern OCTAL = Pattern.compile("(?:\\\\[23][0-7][0-7])++");

  private HtkNames() {}

  /** The number in "name[3]", or −1. */
  static int state(String name) {
    Matcher state = STATE.matcher(name);
    return state.matches() ? Integer.parseInt(state.group(2)) : -1;
  }

  /** The bare phones. Only among triphones is "a-b" or "a+b" a phone with one neighbour. */
  static List<String> phones(List<String> names) {
    boolean contexts =
        2 * names.stream().filter(name -> IN_CONTEXT.matcher(name).matches()).count()
            >= Math.max(1, names.size() / 2);
    return names.stream().map(name -> contexts ? centre(name) : name).toList();
  }

  static String withoutState(String name) {
    Matcher state = STATE.matcher(name);
    return state.matches() ? state.group(1) : name;
  }

  /** HTK quotes a name that begins oddly, and spells bytes past ASCII in octal. */
  static String unescaped(String name) {
    String bare =
        name.length() > 2 && name.startsWith("\"") && name.endsWith("\"")
            ? name.substring(1, name.length() - 1)
            : name;
    return Normalizer.normalize(
        OCTAL
            .matcher(bare.replaceFirst("^\\\\(?=['\"])", ""))
            .replaceAll(run -> Matcher.quoteReplacement(letters(run.group()))),
        Normalizer.Form.NFC);
  }

  private static String centre(String name) {
    Matcher full = IN_CONTEXT.matcher(name);
    return full.matches()
        ? full.group(1)
        : name.replaceFirst("^[^-]++-(?=.)", "").replaceFirst("(?<=.)\\+.+", "");
  }

  private static String letters(String octal) {
    byte[] bytes = new byte[octal.length() / 4];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(octal, 4 * i + 1, 4 * i + 4, 8);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.contains("\uFFFD") ? new String(bytes, StandardCharsets.ISO_8859_1) : text;
  }
}
