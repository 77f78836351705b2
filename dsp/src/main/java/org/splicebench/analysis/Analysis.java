package org.splicebench.analysis;

import java.util.HashMap;
import java.util.Map;
import org.splicebench.Progress;
import org.splicebench.io.Packed;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Resampling;
import org.splicebench.signal.Windows;

/**
 * All that selection needs of one recording. Power, LSFs (Hz) and MFCCs have a row for each pitch
 * mark; the spectra are taken over one period centred on the mark, and the power over three.
 */
public record Analysis(
    PitchTrack pitch, PitchMarks marks, Frames powerDb, Frames lsfHz, Frames mfcc) {
  /** Every sound is analysed at this rate, so that features compare across recordings. */
  public static final int RATE = 16_000;

  public static Analysis of(Audio sound) {
    return of(sound, Progress.NONE);
  }

  public static Analysis of(Audio sound, Progress progress) {
    progress.report("Tracking the F0", 0);
    Audio audio = Resampling.to(RATE, sound);
    PitchTrack pitch = PitchTracker.track(audio, PitchTracker.Options.SPEECH, progress);
    PitchMarks marks = PitchMarker.mark(audio, pitch);
    Frames power = new Frames(marks.count(), 1);
    Frames lsf = new Frames(marks.count(), Spectra.LSF_ORDER);
    Frames mfcc = new Frames(marks.count(), Spectra.MFCC_COUNT);
    Spectra spectra = new Spectra(audio, 512);
    Map<Integer, double[]> windows = new HashMap<>();
    for (int mark = 0; mark < marks.count(); mark++) {
      progress.report("Measuring the spectra", mark / (double) marks.count());
      int period = (int) Math.round(marks.periodSeconds(mark) * RATE);
      double[] window =
          windows.computeIfAbsent((marks.voiced(mark) ? 3 : 2) * period, Windows::hann);
      power.values()[mark] = (float) Power.at(audio, marks.position(mark), window);
      spectra.at(marks.position(mark), period);
      lsf.set(mark, spectra.lsfHz());
      mfcc.set(mark, spectra.mfcc());
    }
    return new Analysis(pitch, marks, power, lsf, mfcc);
  }

  /** The LSFs and MFCCs together. */
  public MarkSpectra spectra() {
    return new MarkSpectra(lsfHz, mfcc);
  }

  /** The inverse of {@link #writeTo}. */
  public static Analysis readFrom(Packed.Reader in) {
    PitchTrack pitch = new PitchTrack(in.floats());
    PitchMarks marks = new PitchMarks(in.ints(), in.floats(), RATE, in.ints()[0]);
    return new Analysis(
        pitch,
        marks,
        new Frames(in.floats(), 1),
        new Frames(in.floats(), Spectra.LSF_ORDER),
        new Frames(in.floats(), Spectra.MFCC_COUNT));
  }

  public void writeTo(Packed.Writer out) {
    out.floats(pitch.values());
    out.ints(marks.positions());
    out.floats(marks.f0Values());
    out.ints(marks.polarity());
    out.floats(powerDb.values());
    out.floats(lsfHz.values());
    out.floats(mfcc.values());
  }
}
