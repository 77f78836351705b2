package org.splicebench.phonetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhoneticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      I have 21 cats.      | i have twenty one cats .
      1,204,013            | one million two hundred four thousand thirteen
      -3.05 or .5%         | minus three point zero five or point five percent
      the 22nd and 40th    | the twenty second and fortieth
      in 1905, 2007, 1990s | in nineteen oh five , two thousand seven , nineteen nineties
      $1.50 & £2           | one dollar and fifty cents and two pounds
      at 9:05pm or 10:00   | at nine oh five p. m. or ten o'clock
      Dr. Lee’s BBC job    | doctor lee's b. b. c. job
      agent 007            | agent zero zero seven
      a well-known plan A? | a well known plan a. ?
      we'll go — now       | we'll go — now
      """)
  void spellsOutEnglish(String text, String words) {
    assertThat(
            Token.split(EnglishText.spellOut(text)).stream()
                .map(Token::text)
                .collect(Collectors.joining(" ")))
        .isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '~',
      value = {
        "speech,S P IY CH",
        "cat's,K AE T S",
        "church's,CH ER CH AX Z",
        "we'll,W IY L",
        "don't,D OW N T",
        "couldn't,K UH D AX N T",
        "café,K AE F EY",
        "blick,B L IH K",
        "b.,B IY"
      })
  void pronouncesKnownAndNewWords(String word, String phones) {
    assertThat(EnglishLexicon.pronounce(word))
        .extracting(Phoneme::symbol)
        .containsExactly(phones.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ARPABET | AH0 B CH IY1 NG S T
      ARPABET | ax b ch iy ng s t
      IPA     | ə b t͡ʃ iː ŋ s tʰ aɪ ɛ̃ ç
      SAMPA   | @ b tS i: N s t aI { D O
      UNKNOWN | a aa ae ay b bb c ch d dd ee oo sch ur zz
      """)
  void recognisesNotations(Notation notation, String labels) {
    assertThat(Notation.of(List.of(labels.split(" ")))).isEqualTo(notation);
  }

  @ParameterizedTest
  @CsvSource({
    "CH,tʃ,tS,AFFRICATE,false",
    "NG,ŋ,N,NASAL,true",
    "AY,aɪ,aI,VOWEL,true",
    "DH,ð,D,FRICATIVE,true",
    "G,g,g,PLOSIVE,true",
    "R,ɹ,r\\,APPROXIMANT,true",
    "ER,ɝ,3`,VOWEL,true"
  })
  void notationsAgreeOnAPhone(
      String arpabet, String ipa, String sampa, PhoneClass phoneClass, boolean voiced) {
    Articulation phone = Notation.IPA.describe(ipa).orElseThrow();
    assertThat(phone.phoneClass()).isEqualTo(phoneClass);
    assertThat(phone.voiced()).isEqualTo(voiced);
    assertThat(Notation.ARPABET.describe(arpabet)).contains(phone);
    assertThat(Notation.SAMPA.describe(sampa)).contains(phone);
  }

  @Test
  void pinyinIsCutIntoInitialsAndFinalsWithTones() {
    assertThat(
            Stream.of(
                    "ni3hao3",
                    "nǐhǎo",
                    "zhōngguó",
                    "xi1an1",
                    "xian1",
                    "yu2",
                    "ju4",
                    "shi4",
                    "si1",
                    "wei4",
                    "you3",
                    "lǜ",
                    "fǎnán",
                    "ma",
                    "hello")
                .map(word -> String.join(" ", Pinyin.pronounce(word))))
        .containsExactly(
            "n i3 h ao3",
            "n i3 h ao3",
            "zh ong1 g uo2",
            "x i1 an1",
            "x ian1",
            "v2",
            "j v4",
            "sh iii4",
            "s ii1",
            "ui4",
            "iu3",
            "l v4",
            "f a3 n an2",
            "m a5",
            "");
    assertThat(Notation.of(List.of("t", "k", "a1", "ai4", "ong3"))).isEqualTo(Notation.PINYIN);
  }
}
