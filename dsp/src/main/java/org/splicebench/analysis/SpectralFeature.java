package org.splicebench.analysis;

/** A description of the spectrum. */
public enum SpectralFeature {
  MFCC(Spectra.MFCC_COUNT, "c"),
  LSF(Spectra.LSF_ORDER, "LSF ");

  private final int size;
  private final String prefix;

  SpectralFeature(int size, String prefix) {
    this.size = size;
    this.prefix = prefix;
  }

  public int size() {
    return size;
  }

  /** "c3" or "LSF 3", for the coefficient with index 2. */
  public String coefficient(int index) {
    return prefix + (index + 1);
  }
}
