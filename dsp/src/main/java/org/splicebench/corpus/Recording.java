package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.splicebench.Memo;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.MarkSpectra;
import org.splicebench.io.Packed;
import org.splicebench.signal.Audio;

/** One recording. Its sound and analysis are read when asked for, and kept only while in use. */
public final class Recording {
  /** How a recording is stored, and a checksum of its samples by which a copy is recognised. */
  public record Format(int rate, int frames, int bits, int channels, int checksum) {
    public double seconds() {
      return frames / (double) rate;
    }
  }

  private final RecordingFiles files;
  private final long stamp;
  private final Format format;
  private final ToIntFunction<Recording> polarity;
  private final List<String> warnings;
  private final RecordingSource store;

  Recording(
      RecordingFiles files,
      long stamp,
      Format format,
      ToIntFunction<Recording> polarity,
      List<String> warnings,
      RecordingSource store) {
    this.warnings = warnings;
    this.files = files;
    this.stamp = stamp;
    this.format = format;
    this.polarity = polarity;
    this.store = store;
  }

  /** A recording of a sound that is in no file. It is analysed at once. */
  public static Recording of(String name, Audio sound) {
    Analysis analysis = Analysis.of(sound);
    return new Recording(
        new RecordingFiles(name, Path.of(""), List.of(), List.of()),
        0,
        new Format(sound.rate(), sound.length(), 32, 1, Arrays.hashCode(sound.samples())),
        own -> analysis.marks().polarity(),
        List.of(),
        new MadeSound(sound, analysis, Memo.ofLast(2)));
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
    return polarity.applyAsInt(this);
  }

  /** What is wrong with its sound file. */
  public List<String> warnings() {
    return warnings;
  }

  /** The chosen channel, at the given rate. */
  public Audio audio(int rate) {
    return store.audio(this, rate);
  }

  public Analysis analysis() {
    return store.analysis(this);
  }

  /** LSFs and MFCCs at each pitch mark over a window of fixed length, for trajectories. */
  public MarkSpectra spectra(int windowMillis) {
    return store.spectra(this, windowMillis);
  }

  /**
   * Any further analysis of its sound, through the cache. {@code kind} becomes a file's extension;
   * change it when the analysis changes.
   */
  public Packed.Reader derived(String kind, Consumer<Packed.Writer> compute) {
    return derived(kind, 0, compute);
  }

  /** The same, for what also depends on something else, which {@code version} stands for. */
  Packed.Reader derived(String kind, long version, Consumer<Packed.Writer> compute) {
    return store.derived(this, kind, version, compute);
  }

  long stamp() {
    return stamp;
  }

  @Override
  public String toString() {
    return name();
  }
}
