package org.splicebench.corpus;

import java.util.function.Consumer;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.MarkSpectra;
import org.splicebench.io.Packed;
import org.splicebench.signal.Audio;

/** Where a recording's sound and analyses come from. */
interface RecordingSource {
  Audio audio(Recording recording, int rate);

  Analysis analysis(Recording recording);

  MarkSpectra spectra(Recording recording, int windowMillis);

  Packed.Reader derived(
      Recording recording, String kind, long version, Consumer<Packed.Writer> compute);
}
