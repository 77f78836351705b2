package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.splicebench.InputException;
import org.splicebench.Memo;
import org.splicebench.analysis.Analysis;
import org.splicebench.io.Packed;
import org.splicebench.io.Sound;
import org.splicebench.io.SoundFiles;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;

/** Opens recordings through the analysis cache, and keeps those last used in memory. */
public final class RecordingStore {
  private static final long SAMPLES_KEPT = 24_000_000;
  private static final long MARKS_KEPT = 200_000;

  private record AtRate(Recording recording, int rate) {}

  private record Stored(Recording.Format format, Analysis analysis) {}

  private final AnalysisCache cache;
  private final Memo<AtRate, Audio> sounds = new Memo<>(SAMPLES_KEPT, Audio::length);
  private final Memo<Recording, Analysis> analyses =
      new Memo<>(MARKS_KEPT, analysis -> analysis.marks().count());
  private final AtomicInteger analysed = new AtomicInteger();

  public RecordingStore(AnalysisCache cache) {
    this.cache = cache;
  }

  /** Analyses the recording unless the cache holds it. */
  public Recording open(RecordingFiles files) {
    long stamp = AnalysisCache.stamp(files.audio());
    Stored stored = stored(files.audio(), stamp);
    Recording recording =
        new Recording(files, stamp, stored.format(), stored.analysis().marks().polarity(), this);
    analyses.get(recording, stored::analysis);
    return recording;
  }

  /** How many recordings the cache did not hold. */
  public int analysed() {
    return analysed.get();
  }

  AnalysisCache cache() {
    return cache;
  }

  Audio audio(Recording recording, int rate) {
    return sounds.get(
        new AtRate(recording, rate),
        () -> Resampling.to(rate, read(recording.files().audio(), recording.stamp()).speech()));
  }

  Analysis analysis(Recording recording) {
    return analyses.get(
        recording, () -> stored(recording.files().audio(), recording.stamp()).analysis());
  }

  private Stored stored(Path file, long stamp) {
    Packed.Reader in =
        cache.get(
            file,
            stamp,
            "analysis",
            out -> {
              Sound sound = read(file, stamp);
              Audio audio = sound.speech();
              if (audio.length() == 0) {
                throw InputException.in(file, "it holds no samples. Replace or remove it.");
              }
              out.ints(
                  audio.rate(), audio.length(), sound.bits(), Arrays.hashCode(audio.samples()));
              Analysis.of(audio).writeTo(out);
              analysed.incrementAndGet();
            });
    int[] format = in.ints();
    return new Stored(
        new Recording.Format(format[0], format[1], format[2], format[3]), Analysis.readFrom(in));
  }

  private static Sound read(Path file, long stamp) {
    if (AnalysisCache.stamp(file) != stamp) {
      throw InputException.in(file, "it has changed since the voice was opened. Reload the voice.");
    }
    return SoundFiles.read(file);
  }
}
