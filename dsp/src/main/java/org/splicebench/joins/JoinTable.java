package org.splicebench.joins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.CutFeatures;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.io.CsvTable;
import org.splicebench.stats.Correlation;
import org.splicebench.stats.Pca;
import org.splicebench.take.Synthesiser;

/** Many joins, measured by every sub-cost and placed on the first two principal components. */
public final class JoinTable {
  private final List<UnitPair> joins;
  private final Synthesiser voice;
  private final CostModel model;
  private final JoinMeasures measures;
  private final JoinSpace space;
  private final List<double[]> distances;
  private final List<double[]> places;

  /**
   * The components are those of the settings' join vector or, if that has no block, of the static
   * MFCCs.
   */
  public JoinTable(
      List<UnitPair> joins, Synthesiser voice, CostSettings settings, Progress progress) {
    this.joins = List.copyOf(joins);
    this.voice = voice;
    model = voice.model(settings, progress);
    measures = new JoinMeasures(voice, settings.spectral(), progress);
    space =
        model.space().size() > 0
            ? model.space()
            : voice.basis().space(List.of(SpectralBlock.MFCC), settings.spectral(), progress);
    distances = joins.stream().map(measures::of).toList();
    progress.report("Measuring joins", 0.5);
    Pca pca = space.pca();
    places = joins.stream().map(join -> pca.rotate(space.vector(join), 2)).toList();
  }

  public List<UnitPair> joins() {
    return joins;
  }

  public JoinSpace space() {
    return space;
  }

  /** Each join's value on the first (0) or second (1) component. */
  public double[] component(int index) {
    return places.stream().mapToDouble(place -> place[index]).toArray();
  }

  /** Each join's distance in one block, in spreads. */
  public double[] distances(SpectralBlock block) {
    int index = measures.indexOf(block);
    return distances.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** Pearson's r between the feature's static distance and a dynamic one. */
  public OptionalDouble correlation(SpectralBlock dynamic) {
    return Correlation.of(
        distances(SpectralBlock.of(dynamic.feature(), SpectralBlock.Kind.STATIC)),
        distances(dynamic));
  }

  /** Writes a row for each join. docs/joins.md lists the columns. */
  public void writeCsv(Path file, List<Verdict> verdicts, Progress progress) {
    List<String> header = new ArrayList<>(VerdictFile.COLUMNS);
    header.addAll(
        List.of(
            "left_phone",
            "right_phone",
            "left_word",
            "right_word",
            "left_f0_hz",
            "right_f0_hz",
            "left_power_db",
            "right_power_db",
            "cost"));
    measures.costs().joinInfos().forEach(cost -> header.add("distance_" + column(cost)));
    for (SpectralBlock block : SpectralBlock.values()) {
      IntStream.rangeClosed(1, block.size())
          .forEach(i -> header.add(column(block.info()) + "_" + i));
    }
    IntStream.rangeClosed(1, space.size()).forEach(i -> header.add("pc_" + i));
    Map<JoinRef, Boolean> heard =
        verdicts.stream()
            .filter(Verdict::isOwn)
            .collect(Collectors.toMap(Verdict::join, Verdict::audible, (earlier, later) -> later));
    CsvTable.write(
        file,
        header,
        IntStream.range(0, joins.size())
            .mapToObj(
                i -> {
                  progress.report("Writing joins", i / (double) joins.size());
                  return cells(i, Optional.ofNullable(heard.get(joins.get(i).ref())));
                }));
  }

  private List<Object> cells(int index, Optional<Boolean> audible) {
    UnitPair join = joins.get(index);
    Cut left = join.cut(Side.LEFT);
    Cut right = join.cut(Side.RIGHT);
    List<Object> cells = new ArrayList<>(VerdictFile.cells(join.ref(), audible));
    cells.addAll(
        List.of(
            join.left().phone().symbol(),
            join.right().phone().symbol(),
            join.left().phone().word(),
            join.right().phone().word(),
            left.f0Hz(),
            right.f0Hz(),
            left.powerDb(),
            right.powerDb(),
            model.joinParts(join).total()));
    Arrays.stream(distances.get(index)).forEach(cells::add);
    CutFeatures features = voice.basis().features(space.settings().fit());
    for (SpectralBlock block : SpectralBlock.values()) {
      Arrays.stream(features.difference(block, join)).forEach(cells::add);
    }
    Arrays.stream(space.pca().rotate(space.vector(join), space.size())).forEach(cells::add);
    return cells;
  }

  private static String column(CostInfo cost) {
    return cost.name().replace('-', '_');
  }
}
