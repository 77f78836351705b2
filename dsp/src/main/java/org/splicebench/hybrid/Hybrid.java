package org.splicebench.hybrid;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.io.Decimals;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;

/**
 * The recipe of a take by one of the paper's three systems.
 *
 * @param waveform whether the chosen phones' own samples are joined, and not their features put
 *     through the MLSA filter
 * @param clusters J, how many clusters each phone draws on
 * @param nearest k, how many phones each of them gives
 * @param cepstralShare w, the cepstral distance's share of the join cost
 * @param pitchLimit how far, in semitones, a phone's mean F0 may lie from the usual for its place
 * @param targetWeight what each dB between a candidate and the HMM's trajectory adds to the path; 0
 *     in the paper
 */
public record Hybrid(
    Method method,
    boolean waveform,
    int clusters,
    int nearest,
    double cepstralShare,
    double pitchLimit,
    double targetWeight) {
  public static final String NAME = "hybrid";
  public static final int MOST = 29;

  /** The paper gives no values. These were chosen by word errors on the tuning sentences. */
  public static final Hybrid DEFAULT = new Hybrid(Method.COMPENSATED, false, 12, 2, 0.5, 4, 0.3);

  /** The three systems. */
  public enum Method {
    HMM,
    PLAIN,
    COMPENSATED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Empty if the take is of another kind. */
  public static Optional<Hybrid> of(Take take) {
    TakeKind kind = take.kind();
    return Optional.of(
            new Hybrid(
                Stream.of(Method.values())
                    .filter(method -> method.label().equals(kind.text("method")))
                    .findFirst()
                    .orElse(DEFAULT.method),
                kind.text("output").equals("waveform"),
                (int) kind.number("clusters", 1, MOST, DEFAULT.clusters),
                (int) kind.number("nearest", 1, MOST, DEFAULT.nearest),
                kind.number("cepstralShare", 0, 1, DEFAULT.cepstralShare),
                kind.number("pitchLimit", 0, 100, DEFAULT.pitchLimit),
                kind.number("targetWeight", 0, 10, DEFAULT.targetWeight)))
        .filter(own -> kind.maker().equals(NAME));
  }

  public TakeKind kind() {
    return new TakeKind(
        NAME,
        Map.of(
            "method",
            method.label(),
            "output",
            waveform ? "waveform" : "mlsa",
            "clusters",
            "" + clusters,
            "nearest",
            "" + nearest,
            "cepstralShare",
            Decimals.format(cepstralShare, 6),
            "pitchLimit",
            Decimals.format(pitchLimit, 6),
            "targetWeight",
            Decimals.format(targetWeight, 6)),
        List.of(),
        false);
  }

  public Hybrid withMethod(Method changed) {
    return new Hybrid(
        changed, waveform, clusters, nearest, cepstralShare, pitchLimit, targetWeight);
  }

  public Hybrid withWaveform(boolean changed) {
    return new Hybrid(method, changed, clusters, nearest, cepstralShare, pitchLimit, targetWeight);
  }
}
