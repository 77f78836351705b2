package org.splicebench.corpus;

import org.splicebench.analysis.Analysis;
import org.splicebench.signal.Audio;

/** One recording. Its sound and analysis are read when asked for, and kept only while in use. */
public final class Recording {
  /** How a recording is stored, and a checksum of its samples by which a copy is recognised. */
  public record Format(int rate, int frames, int bits, int checksum) {
    public double seconds() {
      return frames / (double) rate;
    }
  }

  private final RecordingFiles files;
  private final long stamp;
  private final Format format;
  private final int polarity;
  private final RecordingStore store;

  Recording(RecordingFiles files, long stamp, Format format, int polarity, RecordingStore store) {
    this.files = files;
    this.stamp = stamp;
    this.format = format;
    this.polarity = polarity;
    this.store = store;
  }

  /** Its path within the corpus, without the extension. */
  public String name() {
    return files.name();
  }

  public RecordingFiles files() {
    return files;
  }

  public Format format() {
    return format;
  }

  public double seconds() {
    return format.seconds();
  }

  /** 1, or −1 if the waveform is upside down. */
  public int polarity() {
    return polarity;
  }

  /** The first channel, at the given rate. */
  public Audio audio(int rate) {
    return store.audio(this, rate);
  }

  public Analysis analysis() {
    return store.analysis(this);
  }

  long stamp() {
    return stamp;
  }

  @Override
  public String toString() {
    return name();
  }
}
