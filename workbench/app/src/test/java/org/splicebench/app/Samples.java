package org.splicebench.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.splicebench.app.cli.RootCommand;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.io.SoundFiles;
import org.splicebench.signal.Audio;

/** The sample voice, a cache that all tests of one run share, and the command line. */
public final class Samples {
  public static final Path VOICE =
      Path.of("../../sample-sessions/voices/allison").toAbsolutePath().normalize();
  public static final AnalysisCache CACHE =
      new AnalysisCache(
          Path.of(
              "target/caches",
              System.getProperty("splicebench.build", UUID.randomUUID().toString())));

  /** What a command did. */
  public record Result(int status, String out, String err) {}

  private Samples() {}

  public static Result run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        RootCommand.run(
            Stream.of(args).map(String::valueOf).toArray(String[]::new),
            CACHE,
            new PrintWriter(out, true),
            new PrintWriter(err, true));
    return new Result(status, out.toString(), err.toString());
  }

  /** A voice of the digits from 0 to 9. */
  public static Path digits(Path folder) throws IOException {
    return copy(folder, "digits_[0-9].*");
  }

  /** A voice of those of the sample voice's files that match a glob. */
  public static Path copy(Path folder, String glob) throws IOException {
    Files.createDirectories(folder);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(VOICE, glob)) {
      for (Path file : files) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder;
  }

  public static Audio sound(Path file) {
    return SoundFiles.read(file).speech();
  }
}
