package org.splicebench.swap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.splicebench.cost.Weight;
import org.splicebench.io.Decimals;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.PlainJoin;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;

/**
 * The recipe of a take in which one word gets another onset. The take's prompt is the recording.
 *
 * @param word its number in the recording, from 1
 * @param onset phones, with spaces between
 * @param folders of donors, besides the voice
 * @param withVoice whether the voice's own words are donors too
 * @param withoutOwn whether the speaker's own recordings are left out
 * @param donor the {@linkplain WordToken#id id} of the one that the user chose; empty for the best
 */
public record Swap(
    int word,
    String onset,
    List<Path> folders,
    boolean withVoice,
    boolean withoutOwn,
    SwapWeights weights,
    String donor) {
  public static final String NAME = "swap";

  /** From the voice's words, with even weights. */
  public static Swap of(int word, String onset) {
    return new Swap(word, onset, List.of(), true, false, SwapWeights.EVEN, "");
  }

  /** Empty if the take is of another kind. */
  public static Optional<Swap> of(Take take) {
    TakeKind kind = take.kind();
    ToDoubleFunction<String> weight = name -> kind.number(name, 0, Weight.MOST, 1);
    return Optional.of(
            new Swap(
                (int) kind.number("word", 0, Integer.MAX_VALUE, 1),
                kind.text("onset"),
                kind.folders(),
                !kind.text("withVoice").equals("false"),
                kind.text("withoutOwn").equals("true"),
                new SwapWeights(
                    weight.applyAsDouble("f0"),
                    weight.applyAsDouble("power"),
                    weight.applyAsDouble("mfcc")),
                kind.text("donor")))
        .filter(swap -> kind.maker().equals(NAME));
  }

  public TakeKind kind() {
    return new TakeKind(
        NAME,
        Map.of(
            "word",
            "" + word,
            "onset",
            onset,
            "withVoice",
            "" + withVoice,
            "withoutOwn",
            "" + withoutOwn,
            "f0",
            Decimals.format(weights.f0(), 6),
            "power",
            Decimals.format(weights.power(), 6),
            "mfcc",
            Decimals.format(weights.mfcc(), 6),
            "donor",
            donor),
        folders,
        true);
  }

  /** A take with plain joins, as in the paper. */
  public Take take(String name, Prompt recording) {
    return Take.of(name, recording).withSmoothing(PlainJoin.NAME).withKind(kind());
  }

  public Swap withWord(int changed) {
    return new Swap(changed, onset, folders, withVoice, withoutOwn, weights, "");
  }

  public Swap withOnset(String changed) {
    return new Swap(word, changed, folders, withVoice, withoutOwn, weights, "");
  }

  public Swap withDonors(List<Path> changed, boolean voiceToo, boolean ownLeftOut) {
    return new Swap(word, onset, changed, voiceToo, ownLeftOut, weights, "");
  }

  public Swap withWeights(SwapWeights changed) {
    return new Swap(word, onset, folders, withVoice, withoutOwn, changed, "");
  }

  public Swap withDonor(String id) {
    return new Swap(word, onset, folders, withVoice, withoutOwn, weights, id);
  }

  /** The donors for a word, best first. */
  public List<Offer> rank(Donors donors, WordToken original) {
    return donors.rank(
        original, onset, weights, other -> !(withoutOwn && other.sameSpeaker(original)));
  }
}
