package org.splicebench.joins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Mfcc;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.UnitPair;
import org.splicebench.corpus.UnitRef;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;
import org.splicebench.io.CsvTable;
import org.splicebench.io.TextFile;
import org.splicebench.prompt.Prompt;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** All verdicts here are constructed by rule. */
class TuningTest {
  @TempDir Path folder;
  private final Synthesiser voice = Fixtures.voice();
  private final List<UnitPair> joins =
      JoinSample.of(voice.corpus(), JoinSample.midVowel(voice.corpus()), 200);

  private JudgedJoins byRule(Predicate<UnitPair> audible) {
    return new JudgedJoins(joins, joins.stream().map(audible::test).toList(), 0);
  }

  @Test
  void theTableAndTheFitFindTheMeasureBehindTheVerdicts() {
    JoinSpace hidden =
        voice.basis().space(List.of(SpectralBlock.LSF_D1), SpectralSettings.DEFAULT, Progress.NONE);
    JudgedJoins judged = byRule(join -> hidden.distance(join) > 0.7);
    List<AucTable.Row> rows = AucTable.of(judged, voice, CostSettings.NONE, Progress.NONE);
    assertThat(rows)
        .hasSize(21)
        .filteredOn(row -> row.roc().auc() == 1)
        .extracting(AucTable.Row::measure)
        .containsExactly("LSF dx/dt");
    VerdictFit fit = VerdictFit.of(judged, voice, CostSettings.NONE, Progress.NONE);
    assertThat(
            Collections.max(
                    Costs.STANDARD.joinInfos(),
                    Comparator.comparingDouble(cost -> fit.settings().weight(cost).effective()))
                .name())
        .isEqualTo("lsf-d1");
    assertThat(fit.crossValidatedAuc()).isGreaterThan(0.95);
    assertThat(fit.settings().weight(Costs.STANDARD.joinInfos().get(2)))
        .as("Edge, which never varied")
        .isEqualTo(Weight.of(0.5));
    assertThat(fit.presentAuc()).isLessThan(0.75);
  }

  @Test
  void crossValidationSeesThroughVerdictsThatMeanNothing() {
    Random random = new Random(1);
    assertThat(
            VerdictFit.of(
                    byRule(join -> random.nextBoolean()), voice, CostSettings.NONE, Progress.NONE)
                .crossValidatedAuc())
        .isBetween(0.38, 0.62);
  }

  @Test
  void verdictsOfOneKindAreToldHowManyAreNeeded() {
    assertThatThrownBy(
            () ->
                VerdictFit.of(
                    byRule(join -> joins.indexOf(join) >= 3),
                    voice,
                    CostSettings.NONE,
                    Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("7 more clean");
    assertThatThrownBy(
            () -> AucTable.of(byRule(join -> false), voice, CostSettings.NONE, Progress.NONE))
        .hasMessageContaining("5 more audible");
  }

  @Test
  void anExportedTableHasEveryFeatureAndReadsBackAsVerdicts() {
    List<Verdict> verdicts =
        List.of(new Verdict(joins.get(1).ref(), true), new Verdict(joins.get(4).ref(), false));
    Path file = folder.resolve("joins.csv");
    new JoinTable(joins, voice, CostSettings.NONE, Progress.NONE)
        .writeCsv(file, verdicts, Progress.NONE);
    assertThat(VerdictFile.read(file)).isEqualTo(verdicts);
    assertThat(JudgedJoins.of(verdicts, voice.corpus()).joins())
        .containsExactly(joins.get(1), joins.get(4));
    CsvTable.Row row = CsvTable.read(file, "lsf_d2_16", "mfcc_delta_18", "pc_18").get(0);
    UnitPair first = joins.get(0);
    assertThat(row.number("lsf_3"))
        .isCloseTo(
            first.left().recording().analysis().lsfHz().get(first.left().end().mark(), 2)
                - first.right().recording().analysis().lsfHz().get(first.right().start().mark(), 2),
            within(1e-3));
    assertThat(
            Vectors.norm(
                IntStream.rangeClosed(1, 18).mapToDouble(k -> row.number("pc_" + k)).toArray()))
        .isCloseTo(row.number("distance_mfcc"), within(1e-5));
  }

  @Test
  void oddNamesSurviveCsvAndASecondImportAddsNothing() {
    Verdict verdict =
        new Verdict(new JoinRef(new UnitRef("=1+1", 0.5), new UnitRef("a, \"b\"", 1)), true);
    Path file = folder.resolve("v.csv");
    VerdictFile.write(file, List.of(verdict, verdict));
    assertThat(TextFile.read(file)).contains("'=1+1");
    assertThat(Verdict.merge(List.of(verdict), VerdictFile.read(file), "v"))
        .containsExactly(verdict, verdict);
    List<Verdict> two =
        Verdict.merge(
            Verdict.merge(List.of(), List.of(verdict), "first"), List.of(verdict), "second");
    assertThat(Verdict.merge(two, List.of(verdict), "second"))
        .extracting(Verdict::listener)
        .containsExactly("first", "second");
    assertThat(JudgedJoins.of(List.of(verdict), voice.corpus()).lost()).isEqualTo(1);
  }

  @Test
  void tuningRecoversFromBadWeightsOnRecordingsItDidNotSee() throws IOException {
    Synthesiser small =
        new Synthesiser(
            Fixtures.index(
                Fixtures.copy(
                    folder,
                    voice.corpus().recordings().stream()
                        .map(Recording::name)
                        .filter(name -> name.matches("digits_(h-)?\\d+"))
                        .toArray(String[]::new))));
    CostSettings bad = CostSettings.NONE.withCandidates(5);
    for (CostInfo cost : Costs.STANDARD.targetInfos()) {
      bad = bad.with(cost.name(), Weight.of(0));
    }
    List<RecordingTuning.Trial> trials = new ArrayList<>();
    RecordingTuning result = RecordingTuning.of(small, bad, trials::add, Progress.NONE);
    assertThat(result.checked().afterDb())
        .isLessThan(result.checked().beforeDb() - 0.3)
        .isGreaterThan(1);
    assertThat(trials.get(trials.size() - 1).bestDb()).isEqualTo(result.searched().afterDb());

    Take poor = Take.of("poor", Prompt.text("")).withCosts(bad);
    // A weight on a cost that is not installed changes the settings, but no selection.
    Take same = poor.withName("same").withCosts(bad.with("absent", Weight.of(1)));
    TakeTest test =
        TakeTest.of(
            small,
            List.of(
                poor,
                poor.withName("copy"),
                same,
                poor.withName("tuned").withCosts(result.settings())),
            Progress.NONE);
    assertThat(test.rows()).extracting(TakeTest.Row::take).containsExactly("poor", "same", "tuned");
    assertThat(test.rows().get(1).differencesDb())
        .hasSameSizeAs(small.corpus().recordings())
        .containsOnly(0.0);
    assertThat(test.rows().get(2).difference().high()).isNegative();
    assertThat(test.rows().get(2).difference().value())
        .isCloseTo(test.rows().get(2).meanDb() - test.rows().get(0).meanDb(), within(1e-9));
    assertThatThrownBy(() -> TakeTest.of(small, List.of(poor, poor), Progress.NONE))
        .hasMessageContaining("costs differ");
  }

  @Test
  void theMelCepstralDistanceIsTheRmsDifferenceInDecibels() {
    // A ripple of amplitude a nepers across the filters has c = a·√(M/2), and an RMS of a/√2.
    double[] ripple = new double[18];
    ripple[2] = 0.5 * Math.sqrt(13);
    assertThat(Mfcc.decibelsBetween(ripple, new double[18]))
        .isCloseTo(20 * Math.log10(Math.exp(0.5 / Math.sqrt(2))), within(1e-9));
  }
}
