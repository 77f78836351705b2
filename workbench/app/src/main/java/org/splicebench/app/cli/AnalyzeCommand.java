package org.splicebench.app.cli;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Contours;
import org.splicebench.analysis.Formants;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.analysis.PitchTracker;
import org.splicebench.analysis.Spectra;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.Decimals;
import org.splicebench.io.FileNames;
import org.splicebench.io.Sound;
import org.splicebench.io.SoundFiles;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = "Writes one feature of a recording as CSV, a row for each frame.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AnalyzeCommand extends BuiltInCommand {
  enum Feature {
    F0,
    MARKS,
    POWER,
    LSF,
    MFCC,
    FORMANTS
  }

  @Parameters(paramLabel = "AUDIO", description = "A recording.")
  private Path file;

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel to analyse. Default: 1.")
  private int channel = 1;

  @Option(
      names = "--feature",
      required = true,
      paramLabel = "FEATURE",
      description =
          "f0 (every 5 ms), formants (every 10 ms), or one of marks, power, lsf and mfcc (at each pitch mark).")
  private Feature feature;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.csv",
      description = "The file to write.")
  private Path out;

  @Option(
      names = "--formant-ceiling",
      paramLabel = "HZ",
      description =
          "The top of the band that holds five formants. Default: 5000 if the median F0 is under 160 Hz, else 5500.")
  private @Nullable Integer ceilingHz;

  @Override
  public Integer call() {
    if (ceilingHz != null && (ceilingHz < 2000 || ceilingHz > Analysis.RATE / 2)) {
      throw badUsage("--formant-ceiling must lie between 2000 and 8000 Hz.");
    }
    if (SoundFiles.EXTENSIONS.contains(FileNames.extension(out))) {
      throw badUsage("--out names a sound file. Give a name that ends in .csv.");
    }
    if (channel < 1) {
      throw badUsage("--channel counts from 1.");
    }
    Sound sound = SoundFiles.read(file, channel - 1);
    if (channel > sound.channelCount()) {
      throw InputException.in(
          file,
          "it has no channel " + channel + ". Choose one up to " + sound.channelCount() + ".");
    }
    sound.warnings().forEach(terminal()::warn);
    Audio audio = Resampling.to(Analysis.RATE, sound.speech());
    if (audio.length() == 0) {
      throw InputException.in(file, "it holds no samples.");
    }
    AtomicFile.write(
        out,
        switch (feature) {
          case F0 -> f0(pitch(audio));
          case FORMANTS -> formants(audio);
          case MARKS, POWER, LSF, MFCC -> atMarks(Analysis.of(audio));
        });
    return 0;
  }

  private static PitchTrack pitch(Audio audio) {
    return PitchTracker.track(audio, PitchTracker.Options.SPEECH);
  }

  private static String f0(PitchTrack pitch) {
    return csv("f0", pitch.frames(), pitch::seconds, i -> new double[] {pitch.hz(i)});
  }

  private String formants(Audio audio) {
    Formants formants =
        new Formants(audio, ceilingHz != null ? ceilingHz : Formants.ceilingFor(pitch(audio)));
    double step = Contours.FORMANT_STEP_SECONDS;
    return csv(
        numbered("f", Formants.COUNT),
        (int) (audio.seconds() / step) + 1,
        i -> i * step,
        i -> formants.at(i * step));
  }

  private String atMarks(Analysis analysis) {
    PitchMarks marks = analysis.marks();
    return switch (feature) {
      case POWER -> csv("power", marks.count(), marks::seconds, analysis.powerDb()::row);
      case LSF ->
          csv(
              numbered("lsf", Spectra.LSF_ORDER),
              marks.count(),
              marks::seconds,
              analysis.lsfHz()::row);
      case MFCC ->
          csv(
              numbered("c", Spectra.MFCC_COUNT),
              marks.count(),
              marks::seconds,
              analysis.mfcc()::row);
      default ->
          csv(
              "f0,voiced",
              marks.count(),
              marks::seconds,
              i -> new double[] {marks.f0Hz(i), marks.voiced(i) ? 1 : 0});
    };
  }

  private static String numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> prefix + i)
        .collect(Collectors.joining(","));
  }

  private static String csv(
      String header, int rows, IntToDoubleFunction time, IntFunction<double[]> values) {
    StringBuilder text = new StringBuilder("time,").append(header).append('\n');
    for (int i = 0; i < rows; i++) {
      text.append(Decimals.format(time.applyAsDouble(i), 7));
      for (double value : values.apply(i)) {
        text.append(',').append(Decimals.format(value, 4));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
