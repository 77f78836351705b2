package org.splicebench.app.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.analysis.PitchTracker;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.Decimals;
import org.splicebench.io.SoundFiles;
import org.splicebench.signal.Resampling;

/**
 * Compares our F0 with Praat's, frame by frame, on each folder named. Needs {@code praat_nogui}.
 */
public final class F0Benchmark {
  private static final String PRAAT =
      """
      form F0
        sentence list
      endform
      files$# = readLinesFromFile$#(list$)
      for f to size(files$#)
        sound = Read from file: files$#[f]
        pitch = To Pitch: 0.005, 75, 600
        start = Get time from frame number: 1
        values# = List values in all frames: "Hertz"
        appendInfoLine: start, " ", values#
        removeObject: sound, pitch
      endfor
      """;

  private long frames;
  private long voicedInBoth;
  private long gross;
  private long voicingDiffers;

  private F0Benchmark() {}

  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      List<Path> files =
          CorpusFolder.scan(Path.of(folder)).stream().map(RecordingFiles::audio).toList();
      List<PitchTrack> ours =
          Parallel.map(
              files,
              "",
              Progress.NONE,
              file ->
                  PitchTracker.track(
                      Resampling.to(Analysis.RATE, SoundFiles.read(file).speech()),
                      PitchTracker.Options.SPEECH));
      List<String> theirs = praat(files);
      F0Benchmark tally = new F0Benchmark();
      for (int i = 0; i < files.size(); i++) {
        tally.add(ours.get(i), theirs.get(i));
      }
      System.out.printf(
          "%s: %d frames; of those voiced in both, %.2f %% differ by over 20 %%; %.2f %% differ in voicing%n",
          folder,
          tally.frames,
          100.0 * tally.gross / tally.voicedInBoth,
          100.0 * tally.voicingDiffers / tally.frames);
    }
  }

  private static List<String> praat(List<Path> files) throws IOException {
    Path script = Files.writeString(Files.createTempFile("f0", ".praat"), PRAAT);
    Path list =
        Files.write(
            Files.createTempFile("f0", ".txt"), files.stream().map(Path::toString).toList());
    try (BufferedReader out =
        new ProcessBuilder("praat_nogui", "--run", script.toString(), list.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .inputReader(StandardCharsets.UTF_8)) {
      return out.lines().filter(line -> !line.isBlank()).toList();
    } finally {
      Files.delete(script);
      Files.delete(list);
    }
  }

  private void add(PitchTrack ours, String line) {
    double[] values =
        Stream.of(line.strip().split("\\s+"))
            .mapToDouble(text -> Decimals.parse(text).orElse(0))
            .toArray();
    for (int i = 1; i < values.length; i++) {
      double hz = ours.hzAt(values[0] + (i - 1) * PitchTrack.STEP_SECONDS);
      frames++;
      if (hz > 0 && values[i] > 0) {
        voicedInBoth++;
        gross += Math.abs(hz / values[i] - 1) > 0.2 ? 1 : 0;
      } else if (hz > 0 || values[i] > 0) {
        voicingDiffers++;
      }
    }
  }
}
