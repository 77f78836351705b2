package org.splicebench.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.align.Aligner;
import org.splicebench.align.AlignerModel;
import org.splicebench.align.Alignment;
import org.splicebench.align.OddWord;
import org.splicebench.align.Outcome;
import org.splicebench.align.Spelling;
import org.splicebench.align.Spoken;
import org.splicebench.app.store.AlignmentText;
import org.splicebench.app.store.LabelExport;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.DictionaryFile;
import org.splicebench.label.Annotation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "align",
    description =
        "Labels recordings with words and phones, from their transcripts. It trains on the recordings themselves.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AlignCommand extends BuiltInCommand {
  @Parameters(
      paramLabel = "FOLDER",
      description =
          "Recordings, each with a .txt text, an untimed .lab, a line of txt.done.data or a tier of sentences. One recording may be named instead.")
  private Path folder;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the TextGrids go. None that is there is replaced.")
  private Path out;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "A pronouncing dictionary in CMUdict or MFA format.")
  private @Nullable Path lexicon;

  @Option(
      names = "--spelling",
      paramLabel = "auto|english|pinyin|letters|phones",
      description = "How words that the dictionary lacks become phones. Default: auto.")
  private Spelling spelling = Spelling.AUTO;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Uses this saved model, and trains none.")
  private @Nullable Path model;

  @Option(names = "--save-model", paramLabel = "FILE", description = "Saves the model.")
  private @Nullable Path savedModel;

  @Option(names = "--flat-start", description = "Never starts from the sample voice's model.")
  private boolean flatStart;

  @Option(
      names = "--again",
      description =
          "Also aligns recordings that have phones. Otherwise those seed the training, and are written as they are.")
  private boolean again;

  @Option(
      names = "--force",
      description = "Also writes recordings whose transcripts do not fit their sound.")
  private boolean force;

  @Mixin private ImportOptions reading;

  @Override
  public Integer call() {
    if (Files.isRegularFile(out)) {
      throw InputException.in(out, "this is a file. Give a folder for the TextGrids.");
    }
    ImportSettings settings = reading.settings(this);
    Aligner aligner =
        new Aligner(
            settings,
            spelling,
            lexicon == null ? Map.of() : DictionaryFile.readAll(lexicon),
            Optional.ofNullable(model).map(AlignerModel::read),
            !flatStart);
    CorpusSource source =
        Files.isRegularFile(folder)
            ? new CorpusSource(
                folder,
                new CorpusFolder.Contents(List.of(CorpusFolder.of(folder)), List.of()),
                settings,
                LabelEdits.NONE)
            : CorpusSource.of(folder, settings, LabelEdits.NONE);
    Alignment result =
        aligner.align(Spoken.in(source, again, terminal().progress()), terminal().progress());
    report(result);
    if (result.labels(Outcome.State.ALIGNED, Outcome.State.KEPT).isEmpty()
        && (!force || result.in(Outcome.State.MISFIT).isEmpty())) {
      throw InputException.in(
          folder,
          result.outcomes().isEmpty()
              ? "it holds no recordings. Choose the folder that does."
              : "no recording could be aligned.");
    }
    write(result);
    if (savedModel != null) {
      result
          .model()
          .orElseThrow(
              () ->
                  InputException.in(
                      folder, "nothing was trained, so no model is saved. Add --again."))
          .write(savedModel);
    }
    return 0;
  }

  private void report(Alignment result) {
    result.oddWords().stream()
        .filter(word -> word.guess().isEmpty())
        .forEach(
            word ->
                terminal()
                    .warn(
                        "unknown word \""
                            + word.word()
                            + "\" ("
                            + word.count()
                            + ", first in "
                            + word.recording()
                            + "): labelled spn."));
    String guessed =
        result.oddWords().stream()
            .filter(word -> !word.guess().isEmpty())
            .map(OddWord::word)
            .collect(Collectors.joining(" "));
    if (!guessed.isEmpty()) {
      terminal()
          .err()
          .println(
              "Unknown to the lexicon, and read by its rules (give --lexicon to correct any): "
                  + guessed);
    }
    result.outcomes().stream()
        .filter(outcome -> !outcome.note().isEmpty())
        .forEach(
            outcome ->
                terminal()
                    .warn(
                        (outcome.state() == Outcome.State.SKIPPED ? "skipped " : "")
                            + outcome.note()
                            + (outcome.state() == Outcome.State.MISFIT && !force
                                ? " It is not written without --force."
                                : "")));
    terminal().err().println((result.method() + " " + AlignmentText.counts(result)).strip());
  }

  private void write(Alignment result) {
    Map<String, Annotation> labels =
        result.labels(
            Outcome.State.ALIGNED,
            Outcome.State.KEPT,
            force ? Outcome.State.MISFIT : Outcome.State.KEPT);
    Map<Path, Annotation> files = new LinkedHashMap<>();
    for (Outcome outcome :
        result.outcomes().stream().filter(one -> labels.containsKey(one.spoken().key())).toList()) {
      LabelExport.of(Map.of(outcome.spoken().key(), outcome.labels()), out)
          .files()
          .forEach(
              (file, tiers) -> {
                if (Files.exists(file) || hides(file, outcome.spoken().files())) {
                  if (outcome.state() != Outcome.State.KEPT) {
                    terminal()
                        .warn(
                            file
                                + " is not written: labels are there already, and are never replaced. Choose another folder.");
                  }
                } else {
                  files.put(file, tiers);
                }
              });
    }
    new LabelExport(files).write(terminal().progress());
    files.keySet().forEach(terminal().out()::println);
  }

  /** A TextGrid beside a recording would be read in place of timed labels of another kind. */
  private static boolean hides(Path file, RecordingFiles files) {
    Path place = file.toAbsolutePath().normalize().resolveSibling("x");
    return Stream.concat(Stream.of(files.audio()), files.labels().stream())
            .anyMatch(own -> own.resolveSibling("x").equals(place))
        && !files.readLabels().tiers().isEmpty();
  }
}
