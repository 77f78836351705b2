package org.splicebench.parasite;

import java.util.List;
import org.splicebench.learn.Features;
import org.splicebench.signal.Frames;

/** A recording's features, a frame every 4 ms. */
record Heard(Speech speech, Frames bands, Frames cepstra) {
  static final double STEP_SECONDS = 0.004;
  private static final double USUAL_FRAMES = 2 / STEP_SECONDS;

  /** {@code centre} is the usual mean cepstrum, which a short recording's own is drawn toward. */
  static Heard of(Speech speech, Frames bands, double[] centre) {
    Frames statics = Features.staticsOf(bands);
    return new Heard(
        speech,
        bands,
        Features.full(statics, Features.centre(List.of(statics), centre, USUAL_FRAMES)));
  }

  static Frames bandsOf(Speech speech) {
    return Features.bands(speech.sound().get(), STEP_SECONDS);
  }

  static int frameAt(double seconds) {
    return (int) Math.round(seconds / STEP_SECONDS);
  }

  Frames between(double startSeconds, double endSeconds) {
    return cepstra.between(Math.min(cepstra.rows(), frameAt(startSeconds)), frameAt(endSeconds));
  }
}
