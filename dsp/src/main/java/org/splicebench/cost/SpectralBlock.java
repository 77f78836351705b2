package org.splicebench.cost;

import java.util.Locale;
import java.util.stream.Stream;
import org.splicebench.analysis.SpectralFeature;

/** A feature vector at every cut. The enabled blocks, stacked, make up the join vector. */
public enum SpectralBlock {
  MFCC(SpectralFeature.MFCC, Kind.STATIC),
  MFCC_DELTA(SpectralFeature.MFCC, Kind.DELTA),
  MFCC_D1(SpectralFeature.MFCC, Kind.D1),
  MFCC_D2(SpectralFeature.MFCC, Kind.D2),
  LSF(SpectralFeature.LSF, Kind.STATIC),
  LSF_DELTA(SpectralFeature.LSF, Kind.DELTA),
  LSF_D1(SpectralFeature.LSF, Kind.D1),
  LSF_D2(SpectralFeature.LSF, Kind.D2);

  /** What is taken of the feature (Kirkpatrick et al. 2007). */
  public enum Kind {
    STATIC("x", "values over one pitch period"),
    DELTA("Δx", "change from the pitch period before"),
    D1("dx/dt", "slopes at the cut, from polynomials fitted to their trajectories"),
    D2("d²x/dt²", "curvatures at the cut, from polynomials fitted to their trajectories");

    private final String symbol;
    private final String meaning;

    Kind(String symbol, String meaning) {
      this.symbol = symbol;
      this.meaning = meaning;
    }

    /** As the paper writes it. */
    public String symbol() {
      return symbol;
    }
  }

  private final SpectralFeature feature;
  private final Kind kind;

  SpectralBlock(SpectralFeature feature, Kind kind) {
    this.feature = feature;
    this.kind = kind;
  }

  public static SpectralBlock of(SpectralFeature feature, Kind kind) {
    return Stream.of(values())
        .filter(block -> block.feature == feature && block.kind == kind)
        .findFirst()
        .orElseThrow();
  }

  public SpectralFeature feature() {
    return feature;
  }

  public Kind kind() {
    return kind;
  }

  public int size() {
    return feature.size();
  }

  public CostInfo info() {
    return new CostInfo(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        feature + (kind == Kind.STATIC ? "" : " " + kind.symbol),
        "How far the two sides differ in the "
            + (feature == SpectralFeature.MFCC ? "mel cepstra's " : "line spectral frequencies' ")
            + kind.meaning
            + ".",
        this == MFCC ? 1 : 0);
  }
}
