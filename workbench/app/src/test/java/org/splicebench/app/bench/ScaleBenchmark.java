package org.splicebench.app.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.corpus.Half;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Inventory;
import org.splicebench.cost.Weight;
import org.splicebench.prompt.Prompt;
import org.splicebench.select.Selection;
import org.splicebench.stats.Spread;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/**
 * Opens a folder, then times reselection and counts how often pruning changes the best path. Run it
 * twice: first to index, then to reopen. A second argument is "pruning" or "derivatives".
 */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  public static void main(String[] args) {
    Corpus corpus = CorpusIndexer.index(Path.of(args[0]), AnalysisCache.standard(), Progress.NONE);
    Synthesiser voice = new Synthesiser(corpus);
    System.out.printf(
        "%.0f min, %d recordings analysed: open %d ms after the JVM started%n",
        corpus.seconds() / 60, corpus.store().analysed(), Measuring.uptime());
    List<Take> takes =
        Spread.of(corpus.recordings(), 20).stream()
            .map(
                recording ->
                    Take.of(
                        "",
                        Prompt.phones(
                            corpus.unitsOf(recording).stream()
                                .filter(unit -> unit.content().half() == Half.FIRST)
                                .skip(1)
                                .limit(32)
                                .map(unit -> unit.phone().shown())
                                .collect(Collectors.joining(" ")))))
            .toList();
    ToDoubleFunction<Take> timed =
        take -> {
          long start = System.nanoTime();
          voice.synthesise(take, Progress.NONE);
          return (System.nanoTime() - start) / 1e6;
        };
    Measuring.report("a new sentence of 32 phones", takes.stream().mapToDouble(timed).toArray());
    reselect("reselecting it", takes, timed);
    if (args.length > 1 && args[1].equals("pruning")) {
      pruning(voice);
    } else if (args.length > 1) {
      List<Take> dynamic =
          takes.stream()
              .map(
                  take ->
                      take.withCosts(
                          take.costs().with("mfcc-d1", Weight.of(1)).with("lsf-d1", Weight.of(1))))
              .toList();
      System.out.printf(
          "fitting the trajectories: %.1f s%n", timed.applyAsDouble(dynamic.get(0)) / 1000);
      reselect("reselecting with derivatives", dynamic, timed);
    }
  }

  private static void reselect(String what, List<Take> takes, ToDoubleFunction<Take> timed) {
    Random random = new Random(1);
    UnaryOperator<Take> reweighted =
        take ->
            take.withCosts(take.costs().with("duration", Weight.of(0.1 + 3 * random.nextDouble())));
    Measuring.report(
        what,
        takes.stream()
            .flatMapToDouble(
                take ->
                    Stream.generate(() -> reweighted.apply(take))
                        .limit(6)
                        .mapToDouble(timed)
                        .skip(1))
            .toArray());
    System.out.println("heap in use: " + Measuring.heapMegabytes() + " MB");
  }

  private static void pruning(Synthesiser voice) {
    List<double[]> rows =
        Parallel.map(
            Spread.of(voice.corpus().recordings(), 20),
            "",
            Progress.NONE,
            recording -> {
              Take take = Take.of("", Prompt.like(recording));
              CostSettings costs = take.costs().withInventory(new Inventory(false, true));
              Selection usual = voice.select(take.withCosts(costs), Progress.NONE);
              Selection wide =
                  voice.select(
                      take.withCosts(costs.withCandidates(CostSettings.MOST_CANDIDATES)),
                      Progress.NONE);
              return new double[] {
                usual.slotsUnlike(wide).isEmpty() ? 0 : 1,
                usual.slotsUnlike(wide).size() / (double) wide.units().size(),
                usual.totalCost() / wide.totalCost() - 1
              };
            });
    IntToDoubleFunction percent =
        column -> 100 * rows.stream().mapToDouble(row -> row[column]).average().orElseThrow();
    System.out.printf(
        "against 2,000 candidates: %.0f %% of paths and %.1f %% of units differ, and the cost is %.2f %% higher%n",
        percent.applyAsDouble(0), percent.applyAsDouble(1), percent.applyAsDouble(2));
  }
}
