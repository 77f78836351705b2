package org.splicebench.corpus;

import java.util.function.Consumer;
import org.splicebench.Memo;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.MarkSpectra;
import org.splicebench.io.Packed;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;

/** The source of a recording that exists in memory only. */
record MadeSound(Audio sound, Analysis measured, Memo<Integer, MarkSpectra> windows)
    implements RecordingSource {
  @Override
  public Audio audio(Recording recording, int rate) {
    return Resampling.to(rate, sound);
  }

  @Override
  public Analysis analysis(Recording recording) {
    return measured;
  }

  @Override
  public MarkSpectra spectra(Recording recording, int windowMillis) {
    return windows.get(
        windowMillis,
        () -> MarkSpectra.of(audio(recording, Analysis.RATE), measured.marks(), windowMillis));
  }

  @Override
  public Packed.Reader derived(
      Recording recording, String kind, long version, Consumer<Packed.Writer> compute) {
    Packed.Writer out = new Packed.Writer();
    compute.accept(out);
    return Packed.open(out.toBytes()).orElseThrow();
  }
}
