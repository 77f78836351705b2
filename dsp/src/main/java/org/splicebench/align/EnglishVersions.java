package org.splicebench.align;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.phonetics.EnglishLexicon;
import org.splicebench.phonetics.Phoneme;

/** The ways in which an English word may be said, in ARPAbet with no stress. */
final class EnglishVersions {
  /** Other everyday readings than the lexicon's. */
  private static final Map<String, List<List<String>>> VARIANTS =
      Stream.of(
              ("a EY,an AH N,an AE N,and AH N D,and AE N D,are ER,as AE Z,as AH Z,at AE T,can K AH N,can K AE N,"
                      + "close K L OW S,either AY DH ER,either IY DH ER,for F ER,for F AO R,from F R AH M,into IH N T AH,lead L EH D,lead L IY D,live L AY V,"
                      + "lived L IH V D,lives L IH V Z,lives L AY V Z,minute M IH N AH T,"
                      + "object AH B JH EH K T,object AA B JH EH K T,or ER,our AA R,present P R EH Z AH N T,present P R IY Z EH N T,read R EH D,record R IH K AO R D,record R EH K ER D,"
                      + "that DH AH T,the DH IY,to T AH,to T IH,to T UW,use Y UW S,was W AA Z,was W AH Z,will W AH L,wind W IH N D,wind W AY N D,with W IH TH,with W IH DH,your Y UH R,your Y AO R")
                  .split(","))
          .map(line -> List.of(line.split(" ")))
          .collect(
              Collectors.groupingBy(
                  line -> line.get(0),
                  Collectors.mapping(line -> line.subList(1, line.size()), Collectors.toList())));

  private EnglishVersions() {}

  /** The lexicon's comes first, and is empty if it has none. */
  static List<List<String>> of(String word) {
    List<String> phones = EnglishLexicon.pronounce(word).stream().map(Phoneme::symbol).toList();
    // The lexicon has one weak vowel where speakers have two, as in "before" and "about".
    Stream<List<String>> raised =
        IntStream.range(0, phones.size() - 1)
            .filter(i -> phones.get(i).equals("AX") && !phones.get(i + 1).equals("L"))
            .mapToObj(i -> spelt(phones, i));
    return Stream.of(
            Stream.of(spelt(phones, -1)), raised, VARIANTS.getOrDefault(word, List.of()).stream())
        .flatMap(versions -> versions)
        .distinct()
        .toList();
  }

  private static List<String> spelt(List<String> phones, int raised) {
    return IntStream.range(0, phones.size())
        .mapToObj(i -> i == raised ? "IH" : phones.get(i).equals("AX") ? "AH" : phones.get(i))
        .toList();
  }
}
