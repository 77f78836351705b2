package org.splicebench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splicebench.align.AlignmentExperiment;
import org.splicebench.api.Session;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.app.store.SessionFile;
import org.splicebench.app.store.Voices;
import org.splicebench.compare.FusionExperiment;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.cost.CostSettings;
import org.splicebench.hybrid.HybridExperiment;
import org.splicebench.io.FileNames;
import org.splicebench.joins.Verdict;
import org.splicebench.joins.VerdictFile;
import org.splicebench.parasite.Kind;
import org.splicebench.parasite.ParasiteExperiment;
import org.splicebench.take.Synthesiser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description =
        "Reruns a study's objective experiment, and prints our figures beside the paper's.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class EvaluateCommand extends BuiltInCommand {
  enum Study {
    DYNAMICS,
    FUSION,
    ALIGNMENT,
    PARASITES,
    SWAP,
    HYBRID
  }

  @Parameters(
      paramLabel = "STUDY",
      description =
          "dynamics: spectral dynamics as a join cost (Kirkpatrick et al. 2007). fusion: unit fusion (Wouters and Macon 2000). alignment: the aligner's boundaries against the corpus's own. parasites: their detection (Matoušek et al. 2012), on the corpus's marks, or else its glottal stops, or else constructed ones. swap: the weight search of corrective re-synthesis (Strömbergsson 2011). hybrid: residual compensation (Huang et al. 2013).")
  private Study study;

  @Option(
      names = "--corpus",
      paramLabel = "FOLDER",
      description = "The voice. Default: the sample voice.")
  private @Nullable Path corpus;

  @Option(
      names = "--verdicts",
      paramLabel = "FILE",
      description = "For dynamics, listeners' verdicts: a CSV file, or a session that holds some.")
  private @Nullable Path verdicts;

  @Option(
      names = "--tuning-set",
      description =
          "For fusion, uses the sentences that are kept for choosing settings, not those that are reported on.")
  private boolean tuningSet;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description =
          "For alignment, the first N recordings keep their labels and seed the training. Default: 0.")
  private int seeds;

  @Mixin private ImportOptions reading;

  @Override
  public Integer call() throws IOException {
    terminal()
        .out()
        .print(
            switch (study) {
              case DYNAMICS, FUSION -> onVoice();
              case HYBRID ->
                  HybridReport.text(HybridExperiment.run(indexed(), terminal().progress()));
              case SWAP -> SwapReport.text(indexed(), terminal().progress());
              case PARASITES ->
                  ParasitesReport.text(
                      ParasiteExperiment.run(indexed(), Kind.STANDARD, terminal().progress()));
              case ALIGNMENT ->
                  AlignmentReport.text(
                      AlignmentExperiment.run(source(), Math.max(0, seeds), terminal().progress()));
            });
    terminal().out().flush();
    return 0;
  }

  private Corpus indexed() {
    return terminal()
        .index(
            terminal().voices(),
            Optional.ofNullable(corpus),
            reading.settings(this),
            LabelEdits.NONE);
  }

  private CorpusSource source() {
    return CorpusSource.of(
        corpus == null ? SampleVoice.folder() : corpus, reading.settings(this), LabelEdits.NONE);
  }

  private String onVoice() throws IOException {
    Optional<Session> session =
        Optional.ofNullable(verdicts)
            .filter(file -> FileNames.extension(file).equals(SessionFile.EXTENSION))
            .map(file -> SessionFile.read(file).session());
    Optional<List<Verdict>> given =
        session
            .map(Session::verdicts)
            .or(() -> Optional.ofNullable(verdicts).map(VerdictFile::read));
    Voices voices = terminal().voices();
    Synthesiser voice =
        voices.synthesiser(
            terminal()
                .index(
                    voices,
                    Optional.ofNullable(corpus).or(() -> session.flatMap(Session::corpus)),
                    session.map(Session::reading).orElseGet(() -> reading.settings(this)),
                    session.map(Session::labels).orElse(LabelEdits.NONE)),
            Optional.empty());
    CostSettings costs =
        session.map(saved -> saved.take().costs()).orElse(voices.catalogue().costs().defaults());
    return study == Study.DYNAMICS
        ? new DynamicsReport(voice, costs, terminal().progress()).text(given)
        : FusionReport.text(new FusionExperiment(voice, tuningSet), terminal().progress());
  }
}
