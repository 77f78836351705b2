package org.splicebench.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.api.Session;
import org.splicebench.app.store.SessionFile;
import org.splicebench.app.store.Voices;
import org.splicebench.take.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Writes every take of a session, as 'say' does.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RenderCommand extends BuiltInCommand {
  @Parameters(paramLabel = "SESSION", description = "A .splice file.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the files go, named after their takes.")
  private Path out;

  @Option(
      names = "--corpus",
      paramLabel = "FOLDER",
      description = "The voice, if it is no longer where the session says.")
  private @Nullable Path corpus;

  @Override
  public Integer call() {
    Session session = SessionFile.read(file).session();
    Optional<Path> folder = Optional.ofNullable(corpus).or(session::corpus);
    if (corpus == null && folder.isPresent() && !Files.isDirectory(folder.get())) {
      throw InputException.in(
          file,
          "its voice is no longer at " + folder.get() + ". Give the new place with --corpus.");
    }
    Voices voices = terminal().voices();
    Synthesiser voice =
        voices.synthesiser(
            terminal().index(voices, folder, session.reading(), session.labels()),
            session.dictionary(),
            session.fusionCorpus(),
            terminal().progress());
    return Batch.run(Batch.named(session.takes(), out), voice, terminal()) == 0 ? 0 : 1;
  }
}
