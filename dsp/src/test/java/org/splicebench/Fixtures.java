package org.splicebench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.io.SoundFiles;
import org.splicebench.io.TextFile;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesiser;

/** Real and constructed speech for the tests. */
public final class Fixtures {
  public static final Path SAMPLE_VOICE =
      Path.of("../sample-sessions/voices/allison").toAbsolutePath().normalize();
  public static final int RATE = 16_000;

  private Fixtures() {}

  private static final class Shared {
    static final Synthesiser VOICE = new Synthesiser(index(SAMPLE_VOICE));
  }

  /** The whole sample voice, indexed once. */
  public static Synthesiser voice() {
    return Shared.VOICE;
  }

  /** Indexes with an empty cache. */
  public static Corpus index(Path folder) {
    try {
      Path cache = Files.createTempDirectory(Files.createDirectories(Path.of("target/caches")), "");
      return CorpusIndexer.index(folder, new AnalysisCache(cache), Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Audio recording(String name) {
    return SoundFiles.read(SAMPLE_VOICE.resolve(name + ".flac")).speech();
  }

  /** Copies recordings of the sample voice, with their labels. */
  public static Path copy(Path folder, String... names) throws IOException {
    Files.createDirectories(folder);
    for (String name : names) {
      for (String extension : List.of(".flac", ".TextGrid")) {
        Files.copy(SAMPLE_VOICE.resolve(name + extension), folder.resolve(name + extension));
      }
    }
    return folder;
  }

  /** The rows of numbers in a file made by reference/make.sh. */
  public static List<double[]> reference(String name) {
    return TextFile.read(Path.of("src/test/resources/reference", name))
        .lines()
        .map(
            line ->
                Stream.of(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  public static Audio signal(int rate, double seconds, DoubleUnaryOperator atTime) {
    float[] samples = new float[(int) Math.round(seconds * rate)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) atTime.applyAsDouble(i / (double) rate);
    }
    return new Audio(samples, rate);
  }

  /**
   * A constructed vowel: a glottal pulse that closes every {@code period} samples, through
   * resonators.
   */
  public static Audio vowel(int period, double seconds, double... formantsHz) {
    double[] x = new double[(int) (seconds * RATE)];
    for (int i = 0; i < x.length; i++) {
      // The derivative of the flow t² − t³, which ends abruptly at its negative peak.
      double t = (((i + period - 1) % period + 1.0) / period - 0.4) / 0.6;
      x[i] = t > 0 ? 2 * t - 3 * t * t : 0;
    }
    for (double hz : formantsHz) {
      double radius = Math.exp(-Math.PI * 90 / RATE);
      for (int i = 2; i < x.length; i++) {
        x[i] +=
            2 * radius * Math.cos(2 * Math.PI * hz / RATE) * x[i - 1] - radius * radius * x[i - 2];
      }
    }
    double peak = Arrays.stream(x).map(Math::abs).max().orElseThrow();
    return signal(RATE, seconds, time -> 0.5 * x[(int) Math.round(time * RATE)] / peak);
  }

  public static Audio inverted(Audio audio) {
    return signal(audio.rate(), audio.seconds(), time -> -audio.at(audio.indexAt(time)));
  }

  /**
   * Damages a file in 200 seeded ways, and counts those that are refused. Any other failure is
   * thrown.
   */
  public static int refusals(Path file, Path scratch, Consumer<Path> reader) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    Path damaged = scratch.resolve("damaged");
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
      bytes[random.nextInt(trial % 4 == 1 ? Math.min(200, bytes.length) : bytes.length)] =
          (byte) "\t\n-09ex".charAt(random.nextInt(7));
      Files.write(damaged, bytes);
      try {
        reader.accept(damaged);
      } catch (InputException e) {
        refused++;
      }
    }
    return refused;
  }
}
