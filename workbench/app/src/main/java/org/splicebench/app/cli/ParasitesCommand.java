package org.splicebench.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.app.store.Export;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.Recording;
import org.splicebench.io.FileNames;
import org.splicebench.io.TextGridWriter;
import org.splicebench.label.ParasiteMark;
import org.splicebench.parasite.Construction;
import org.splicebench.parasite.Detector;
import org.splicebench.parasite.Kind;
import org.splicebench.parasite.ParasiteModel;
import org.splicebench.parasite.ParasiteTraining;
import org.splicebench.parasite.Speech;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parasites",
    description = "Learns and finds parasitic sounds (Matoušek et al. 2012).")
final class ParasitesCommand extends BuiltInCommand {
  @Override
  public Integer call() {
    throw badUsage("Say what to do: train or detect.");
  }

  @Command(
      name = "train",
      description =
          "Learns from the tier \"parasites\" (labels PRG, POG, SCHWA), and prints cross-validated scores.")
  int train(
      @Parameters(paramLabel = "FOLDER", description = "Recordings with phone labels.") Path folder,
      @Option(
              names = "--out",
              required = true,
              paramLabel = "MODEL",
              description = "The file to write.")
          Path out,
      @Option(
              names = "--kind",
              paramLabel = "NAME=CONTEXTS",
              description = "A kind of your own, as in \"CREAK=vowel _ pause\". Repeatable.")
          @Nullable Map<String, String> own,
      @Option(
              names = "--constructed",
              description =
                  "Learns from parasites that are spliced into the recordings, as the built-in model did.")
          boolean constructed,
      @Mixin ImportOptions reading) {
    List<Kind> kinds = kinds(own == null ? Map.of() : own);
    List<Speech> all = Speech.in(index(folder, reading));
    ParasiteTraining training =
        ParasiteTraining.on(
            constructed ? Construction.of(all, 1) : all,
            kinds,
            (constructed ? "constructed in " : "marked in ")
                + FileNames.name(folder.toAbsolutePath().normalize()),
            terminal().progress());
    training.warnings().forEach(terminal()::warn);
    training.model().write(out);
    terminal()
        .out()
        .println(
            "Trained on "
                + training.model().origin()
                + ". By 10-fold cross-validation:\n"
                + ParasitesReport.ours(training.scores()).stripTrailing());
    return 0;
  }

  @Command(
      name = "detect",
      description = "Writes each recording's TextGrid with a new tier \"parasites\".")
  int detect(
      @Parameters(paramLabel = "FOLDER", description = "Recordings with phone labels.") Path folder,
      @Option(
              names = "--model",
              paramLabel = "MODEL",
              description = "Default: the built-in model of constructed parasites.")
          @Nullable Path file,
      @Option(
              names = "--method",
              paramLabel = "hmm|bvm",
              defaultValue = "bvm",
              description = "Default: bvm.")
          Detector detector,
      @Option(
              names = "--out",
              required = true,
              paramLabel = "FOLDER",
              description =
                  "Where the TextGrids go. The recordings' own labels are never replaced.")
          Path out,
      @Mixin ImportOptions reading) {
    ParasiteModel model = file == null ? ParasiteModel.bundled() : ParasiteModel.read(file);
    Corpus corpus = index(folder, reading);
    Function<Recording, Path> written =
        recording -> out.resolve(recording.name() + ".TextGrid").toAbsolutePath().normalize();
    for (Recording recording : corpus.recordings()) {
      if (Stream.concat(
              Stream.of(recording.files().audio()), recording.files().labelFiles().stream())
          .anyMatch(
              own ->
                  Export.same(
                      own.resolveSibling("."), written.apply(recording).resolveSibling(".")))) {
        throw InputException.in(
            out,
            "the recordings' own labels lie there, and are not replaced. Choose another folder.");
      }
    }
    List<Integer> counts =
        Parallel.map(
            Speech.in(corpus),
            "Detecting",
            terminal().progress(),
            speech -> {
              Recording recording = corpus.recording(speech.name()).orElseThrow();
              List<ParasiteMark> finds =
                  model.find(speech, detector).stream().map(find -> find.reviewed(true)).toList();
              TextGridWriter.write(
                  written.apply(recording),
                  ParasiteMark.replace(
                      corpus.source().labels(recording.files(), warning -> {}).annotation(),
                      finds,
                      recording.seconds()),
                  recording.seconds());
              return finds.size();
            });
    IntStream.range(0, counts.size())
        .forEach(
            i ->
                terminal()
                    .out()
                    .println(written.apply(corpus.recordings().get(i)) + "\t" + counts.get(i)));
    terminal()
        .err()
        .println(
            "Found "
                + counts.stream().mapToInt(Integer::intValue).sum()
                + " with a model of "
                + model.origin()
                + ".");
    return 0;
  }

  private List<Kind> kinds(Map<String, String> own) {
    try {
      return Kind.standardAnd(
          own.entrySet().stream().map(entry -> Kind.of(entry.getKey(), entry.getValue())).toList());
    } catch (InputException e) {
      throw badUsage(e.explanation());
    }
  }

  private Corpus index(Path folder, ImportOptions reading) {
    return terminal()
        .index(terminal().voices(), Optional.of(folder), reading.settings(this), LabelEdits.NONE);
  }
}
