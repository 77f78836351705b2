package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.splicebench.InputException;
import org.splicebench.Memo;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.MarkSpectra;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.analysis.PitchTracker;
import org.splicebench.analysis.Spectra;
import org.splicebench.io.FileNames;
import org.splicebench.io.Packed;
import org.splicebench.io.Sound;
import org.splicebench.io.SoundFiles;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Resampling;

/** Opens recordings through the analysis cache, and keeps those last used in memory. */
public final class RecordingStore {
  /** A sixth of the heap, so that takes from several long recordings do not decode them in turn. */
  private static final long SAMPLES_KEPT = Runtime.getRuntime().maxMemory() / 6 / Float.BYTES;

  /** A sixteenth of it, at some 160 bytes a mark. */
  private static final long MARKS_KEPT = Runtime.getRuntime().maxMemory() / 16 / 160;

  /** A file this large is analysed for long enough to report progress of its own. */
  private static final double LONG_SECONDS = 120;

  /** A recording at a sampling rate, or under a window length. */
  private record Variant(Recording recording, int setting) {}

  private record Stored(Recording.Format format, List<String> warnings, Analysis analysis) {}

  private final AnalysisCache cache;
  private final Memo<Variant, MarkSpectra> windows =
      Memo.within(MARKS_KEPT, spectra -> spectra.mfcc().rows());
  private final Memo<Variant, Audio> sounds = Memo.within(SAMPLES_KEPT, Audio::length);
  private final Memo<Recording, Analysis> analyses =
      Memo.within(MARKS_KEPT, analysis -> analysis.marks().count());
  private final AtomicInteger analysed = new AtomicInteger();

  private final int channel;

  /** {@code channel} is counted from 0. */
  public RecordingStore(AnalysisCache cache, int channel) {
    this.cache = cache;
    this.channel = channel;
  }

  /** Analyses the recording unless the cache holds it. */
  public Recording open(RecordingFiles files, Progress progress) {
    long stamp = AnalysisCache.stamp(files.audio());
    // A small entry of its own, so that reopening a corpus reads no analysis.
    List<Analysis> made = new ArrayList<>();
    Packed.Reader in =
        cache.get(
            files.audio(),
            stamp,
            "format-" + channel,
            out -> {
              Stored stored = stored(files.audio(), stamp, progress);
              write(stored.format(), out);
              out.ints(stored.analysis().marks().polarity());
              out.text(String.join("\n", stored.warnings()));
              made.add(stored.analysis());
            });
    Recording.Format format = format(in.ints());
    int polarity = in.ints()[0];
    Recording recording =
        new Recording(
            files, stamp, format, own -> polarity, in.text().lines().toList(), new FromDisk());
    made.forEach(analysis -> analyses.get(recording, () -> analysis));
    return recording;
  }

  /** A recording and its F0, which is all that a target needs. */
  public record Tracked(Recording recording, PitchTrack pitch) {}

  /** As {@link #open}, but the rest of the analysis waits until it is asked for. */
  public Tracked track(RecordingFiles files) {
    long stamp = AnalysisCache.stamp(files.audio());
    Packed.Reader in =
        cache.get(
            files.audio(),
            stamp,
            "pitch-" + channel,
            out -> {
              Audio audio = describe(files.audio(), stamp, out);
              out.floats(
                  PitchTracker.track(
                          Resampling.to(Analysis.RATE, audio), PitchTracker.Options.SPEECH)
                      .values());
            });
    return new Tracked(
        new Recording(
            files,
            stamp,
            format(in.ints()),
            own -> own.analysis().marks().polarity(),
            in.text().lines().toList(),
            new FromDisk()),
        new PitchTrack(in.floats()));
  }

  /** How many recordings the cache did not hold. */
  public int analysed() {
    return analysed.get();
  }

  public AnalysisCache cache() {
    return cache;
  }

  private final class FromDisk implements RecordingSource {
    @Override
    public Audio audio(Recording recording, int rate) {
      return sounds.get(new Variant(recording, rate), () -> decoded(recording, rate));
    }

    @Override
    public Analysis analysis(Recording recording) {
      return analyses.get(
          recording,
          () -> stored(recording.files().audio(), recording.stamp(), Progress.NONE).analysis());
    }

    @Override
    public Packed.Reader derived(
        Recording recording, String kind, long version, Consumer<Packed.Writer> compute) {
      return cache.get(
          recording.files().audio(), recording.stamp() + version, kind + "-" + channel, compute);
    }

    @Override
    public MarkSpectra spectra(Recording recording, int windowMillis) {
      return windows.get(
          new Variant(recording, windowMillis),
          () -> {
            Packed.Reader in =
                cache.get(
                    recording.files().audio(),
                    recording.stamp(),
                    "spectra" + windowMillis + "-" + channel,
                    out -> {
                      MarkSpectra spectra =
                          MarkSpectra.of(
                              decoded(recording, Analysis.RATE),
                              analysis(recording).marks(),
                              windowMillis);
                      out.floats(spectra.lsfHz().values());
                      out.floats(spectra.mfcc().values());
                    });
            return new MarkSpectra(
                new Frames(in.floats(), Spectra.LSF_ORDER),
                new Frames(in.floats(), Spectra.MFCC_COUNT));
          });
    }
  }

  private Audio decoded(Recording recording, int rate) {
    return Resampling.to(rate, read(recording.files().audio(), recording.stamp()).speech());
  }

  private Stored stored(Path file, long stamp, Progress progress) {
    Packed.Reader in =
        cache.get(
            file,
            stamp,
            "analysis-" + channel,
            out -> {
              Audio audio = describe(file, stamp, out);
              Analysis.of(
                      audio,
                      audio.seconds() < LONG_SECONDS
                          ? Progress.NONE
                          : (stage, fraction) ->
                              progress.report(stage + " of " + FileNames.name(file), fraction))
                  .writeTo(out);
              analysed.incrementAndGet();
            });
    return new Stored(format(in.ints()), in.text().lines().toList(), Analysis.readFrom(in));
  }

  /** Reads the sound, and writes its format and warnings. */
  private Audio describe(Path file, long stamp, Packed.Writer out) {
    Sound sound = read(file, stamp);
    Audio audio = sound.speech();
    if (audio.length() == 0) {
      throw InputException.in(file, "it holds no samples. Replace or remove it.");
    }
    write(
        new Recording.Format(
            audio.rate(),
            audio.length(),
            sound.bits(),
            sound.channelCount(),
            Arrays.hashCode(audio.samples())),
        out);
    out.text(String.join("\n", sound.warnings()));
    return audio;
  }

  private static void write(Recording.Format format, Packed.Writer out) {
    out.ints(format.rate(), format.frames(), format.bits(), format.channels(), format.checksum());
  }

  private static Recording.Format format(int[] values) {
    return new Recording.Format(values[0], values[1], values[2], values[3], values[4]);
  }

  private Sound read(Path file, long stamp) {
    if (AnalysisCache.stamp(file) != stamp) {
      throw InputException.in(file, "it has changed since the voice was opened. Reload the voice.");
    }
    return SoundFiles.read(file, channel);
  }
}
