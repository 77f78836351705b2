package org.splicebench.phonetics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A way of spelling phones. */
public enum Notation {
  ARPABET("ARPAbet"),
  IPA("IPA"),
  SAMPA("SAMPA"),
  PINYIN("pinyin"),
  UNKNOWN("an unknown phone set");

  /** The labels, in lower case, that usually stand for silence. */
  public static final Set<String> PAUSES =
      Set.of(
          "silb", "sile", "sil", "sp", "pau", "ssil", "epi", "h#", "#", "_", "<p:>", "<p>", "<sil>",
          "<eps>", "brth", "silence", "pause");

  private static final Map<String, String> ARPABET_IPA =
      table(
          "AA ɑ AE æ AH ʌ AO ɔ AW aʊ AX ə AXR ɚ AX-H ə AY aɪ EH ɛ ER ɝ EY eɪ IH ɪ IX ɨ IY i OW oʊ OY ɔɪ"
              + " UH ʊ UW u UX ʉ B b CH tʃ D d DH ð DX ɾ EL l̩ EM m̩ EN n̩ ENG ŋ̍ F f G ɡ HH h HV ɦ JH dʒ K k"
              + " L l M m N n NG ŋ NX ɾ̃ P p Q ʔ R ɹ S s SH ʃ T t TH θ V v W w WH ʍ Y j Z z ZH ʒ"
              + " BCL b̚ DCL d̚ GCL ɡ̚ KCL k̚ PCL p̚ TCL t̚");
  private static final Map<String, String> SAMPA_IPA =
      table(
          "A ɑ { æ 6 ɐ Q ɒ E ɛ @ ə 3 ɜ I ɪ O ɔ 2 ø 9 œ & ɶ U ʊ } ʉ V ʌ Y ʏ 1 ɨ 8 ɵ 7 ɤ M ɯ B β C ç D ð"
              + " G ɣ L ʎ J ɲ N ŋ R ʁ S ʃ T θ H ɥ Z ʒ ? ʔ 4 ɾ 5 ɫ F ɱ K ɬ P ʋ W ʍ X χ : ː ~ ̃ = ̩ ' ʲ"
              + " r\\ ɹ R\\ ʀ h\\ ɦ j\\ ʝ J\\ ɟ s\\ ɕ z\\ ʑ p\\ ɸ @` ɚ 3` ɝ t` ʈ d` ɖ n` ɳ s` ʂ z` ʐ l` ɭ"
              + " r` ɽ _h ʰ _j ʲ _w ʷ _0 ̥ _d ̪ t_ t d_ d");

  private final String label;

  Notation(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether the label stands for silence in any notation. */
  public static boolean isPause(String label) {
    return label.isBlank() || PAUSES.contains(label.strip().toLowerCase(Locale.ROOT));
  }

  /**
   * The notation that explains most of a corpus's phone labels, if one explains over 85 % of them.
   * Plain letters that fit several are taken as IPA.
   */
  public static Notation of(Collection<String> labels) {
    Notation best = UNKNOWN;
    double most = 0.85 * labels.size();
    for (Notation notation : List.of(IPA, ARPABET, PINYIN, SAMPA)) {
      long known =
          labels.stream()
              .filter(label -> notation.describe(notation.parse(label).symbol()).isPresent())
              .count();
      if (known > most) {
        most = (double) known;
        best = notation;
      }
    }
    return best;
  }

  /** Separates a label into its phone and its stress mark. The empty label is the pause. */
  public Phoneme parse(String label) {
    String text = label.strip();
    if (text.isEmpty()) {
      return Phoneme.PAUSE;
    }
    if (this == ARPABET
        && text.length() > 1
        && "012".indexOf(text.charAt(text.length() - 1)) >= 0) {
      return new Phoneme(
          text.substring(0, text.length() - 1), text.endsWith("0") ? Stress.WEAK : Stress.STRONG);
    }
    String marks = this == IPA ? "ˈˌ" : this == SAMPA ? "\"%" : "";
    if (text.length() > 1 && marks.indexOf(text.charAt(0)) >= 0) {
      return new Phoneme(text.substring(1), Stress.STRONG);
    }
    return new Phoneme(text, Stress.UNKNOWN);
  }

  /** What the symbol, which has no stress mark, stands for in this notation. */
  public Optional<Articulation> describe(String symbol) {
    return switch (this) {
      case ARPABET ->
          Optional.ofNullable(ARPABET_IPA.get(symbol.toUpperCase(Locale.ROOT)))
              .flatMap(Ipa::describe);
      case IPA -> Ipa.describe(symbol);
      case SAMPA -> Ipa.describe(sampaToIpa(symbol));
      case PINYIN -> Pinyin.describe(symbol);
      case UNKNOWN -> Optional.empty();
    };
  }

  private static String sampaToIpa(String symbol) {
    StringBuilder ipa = new StringBuilder();
    int at = 0;
    while (at < symbol.length()) {
      boolean pair =
          at + 2 <= symbol.length() && SAMPA_IPA.containsKey(symbol.substring(at, at + 2));
      String part = symbol.substring(at, at + (pair ? 2 : 1));
      ipa.append(SAMPA_IPA.getOrDefault(part, part));
      at += part.length();
    }
    return ipa.toString();
  }

  static Map<String, String> table(String pairs) {
    List<String> words = List.of(pairs.split(" "));
    return IntStream.range(0, words.size() / 2)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(i -> words.get(2 * i), i -> words.get(2 * i + 1)));
  }
}
