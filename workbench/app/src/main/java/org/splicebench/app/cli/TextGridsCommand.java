package org.splicebench.app.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.app.store.LabelExport;
import org.splicebench.app.store.SessionFile;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.io.FileNames;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.Labels;
import org.splicebench.label.Annotation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "textgrids",
    description =
        "Writes labels as TextGrids: a session's corrections, or a label file of any format.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TextGridsCommand extends BuiltInCommand {
  @Parameters(paramLabel = "SESSION|LABELS", description = "A .splice file, or a label file.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the files go, named after their recordings.")
  private Path out;

  @Option(names = "--replace", description = "Replaces TextGrids that are there already.")
  private boolean replace;

  @Override
  public Integer call() {
    Map<String, Annotation> labels =
        FileNames.extension(file).equals(SessionFile.EXTENSION)
            ? SessionFile.read(file).session().labels().byKey()
            : converted();
    if (labels.isEmpty()) {
      throw InputException.in(file, "it holds no corrected labels, nor any with times.");
    }
    LabelExport export = LabelExport.of(labels, out);
    if (!replace && !export.existing().isEmpty()) {
      throw InputException.in(
          export.existing().get(0),
          "it is there already. Choose another folder, or add --replace.");
    }
    export.write(terminal().progress());
    export.files().keySet().forEach(terminal().out()::println);
    return 0;
  }

  private Map<String, Annotation> converted() {
    return LabelFiles.readAll(file, () -> CorpusFolder.rateBeside(file), terminal()::warn).stream()
        .filter(Labels::timed)
        .collect(
            Collectors.toMap(
                labels ->
                    labels.name().isEmpty()
                        ? FileNames.stem(file)
                        : labels.name().replaceFirst("^(file:|/)+", ""),
                Labels::annotation,
                (first, later) -> first));
  }
}
