package org.splicebench.analysis;

import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;

/** LSFs (Hz) and MFCCs with a row for each pitch mark. */
public record MarkSpectra(Frames lsfHz, Frames mfcc) {
  /** Measures them over a window of fixed length. The sound is at {@link Analysis#RATE}. */
  public static MarkSpectra of(Audio audio, PitchMarks marks, int windowMillis) {
    int length = windowMillis * audio.rate() / 1000;
    Spectra spectra = new Spectra(audio, length);
    MarkSpectra all =
        new MarkSpectra(
            new Frames(marks.count(), Spectra.LSF_ORDER),
            new Frames(marks.count(), Spectra.MFCC_COUNT));
    for (int mark = 0; mark < marks.count(); mark++) {
      spectra.at(marks.position(mark), length);
      all.lsfHz.set(mark, spectra.lsfHz());
      all.mfcc.set(mark, spectra.mfcc());
    }
    return all;
  }

  public Frames of(SpectralFeature feature) {
    return feature == SpectralFeature.LSF ? lsfHz : mfcc;
  }
}
