package org.splicebench.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.analysis.FitOptions;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.corpus.UnitRef;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.cost.Inventory;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;
import org.splicebench.prompt.Prompt;
import org.splicebench.prompt.Target;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

class SelectorTest {
  private static final Take TAKE = Take.of("A", Prompt.text("Fresh bread for lunch."));

  private final Synthesiser voice = Fixtures.voice();

  private Selection select(Take take) {
    return voice.synthesise(take, Progress.NONE).selection();
  }

  @Test
  void matchesBruteForceOnRealUnitsForAnyWeights(@TempDir Path folder) throws IOException {
    Corpus corpus =
        Fixtures.index(Fixtures.copy(folder, "digits_6", "digits_7", "digits_9", "digits_10"));
    Synthesiser small = new Synthesiser(corpus);
    List<HalfPhone> slots = small.target(Prompt.phones("S EH N")).slots().subList(2, 8);
    List<List<Unit>> paths = ViterbiTest.everyPath(slots.stream().map(corpus::unitsLike).toList());
    assertThat(paths).hasSizeGreaterThan(100);
    Random random = new Random(5);
    for (int trial = 0; trial < 12; trial++) {
      CostSettings settings = CostSettings.NONE;
      for (CostInfo cost : Costs.STANDARD.infos()) {
        settings =
            settings.with(cost.name(), new Weight(3 * random.nextDouble(), random.nextInt(4) > 0));
      }
      settings =
          settings.withSpectral(
              new SpectralSettings(
                  random.nextBoolean(),
                  random.nextBoolean(),
                  random.nextInt(20),
                  random.nextBoolean(),
                  new FitOptions(3, 7, 50, random.nextBoolean())));
      CostModel model = small.model(settings, Progress.NONE);
      Map<UnitPair, Double> joins = new HashMap<>();
      double cheapest =
          paths.stream()
              .mapToDouble(
                  path ->
                      IntStream.range(0, path.size())
                          .mapToDouble(
                              i ->
                                  model.targetParts(slots.get(i), path.get(i), false).total()
                                      + (i == 0
                                          ? 0
                                          : joins.computeIfAbsent(
                                              new UnitPair(path.get(i - 1), path.get(i)),
                                              join -> model.joinParts(join).total())))
                          .sum())
              .min()
              .orElseThrow();
      assertThat(
              new Selector(
                      corpus,
                      new Target(slots, Optional.empty(), 0, List.of()),
                      model,
                      settings,
                      Choices.NONE,
                      Progress.NONE)
                  .select()
                  .totalCost())
          .isCloseTo(cheapest, within(1e-9));
    }
  }

  @Test
  void aWeightOfOneMeansTheSameForEveryJoinCost() {
    Corpus corpus = voice.corpus();
    for (CostInfo only : Costs.STANDARD.joinInfos()) {
      CostSettings settings = CostSettings.NONE;
      for (CostInfo cost : Costs.STANDARD.joinInfos()) {
        settings = settings.with(cost.name(), new Weight(1, cost.equals(only)));
      }
      CostModel model = voice.model(settings, Progress.NONE);
      // Other joins than those that the spreads were measured on.
      double meanSquare =
          corpus.units().stream()
              .filter(unit -> !unit.phone().isPause() && corpus.before(unit).isPresent())
              .mapToDouble(
                  unit -> {
                    List<Unit> like = corpus.unitsLike(unit.content());
                    return Math.pow(
                        model
                            .joinParts(
                                new UnitPair(
                                    corpus.before(unit).orElseThrow(),
                                    like.get(unit.index() % like.size())))
                            .total(),
                        2);
                  })
              .average()
              .orElseThrow();
      assertThat(Math.sqrt(meanSquare)).as(only.name()).isCloseTo(1, within(0.07));
    }
  }

  @Test
  void raisingAWeightShrinksItsMismatch() {
    ToDoubleFunction<Double> jumps =
        weight ->
            select(TAKE.withCosts(TAKE.costs().with("power", Weight.of(weight)))).joins().stream()
                .mapToDouble(
                    join -> Math.abs(join.left().end().powerDb() - join.right().start().powerDb()))
                .sum();
    assertThat(jumps.applyAsDouble(4.0)).isLessThan(jumps.applyAsDouble(0.0) / 2);
  }

  @Test
  void aCandidatesCostIsWhatPinningItGives() {
    List<Candidate> candidates = voice.candidates(TAKE, 7, Progress.NONE);
    assertThat(candidates.get(0).unit()).isEqualTo(select(TAKE).units().get(7));
    for (Candidate candidate : candidates.subList(0, 10)) {
      Selection pinned = select(TAKE.withChoices(Choices.NONE.pin(7, candidate.unit())));
      assertThat(pinned.units().get(7)).isEqualTo(candidate.unit());
      assertThat(pinned.totalCost()).isCloseTo(candidate.pathCost(), within(1e-9));
    }
  }

  @Test
  void theNarrowestSearchKeepsAPinAndItsContinuation() {
    Take narrow = TAKE.withCosts(TAKE.costs().withCandidates(1));
    Unit worst =
        voice.corpus().unitsLike(voice.target(TAKE.prompt()).slots().get(6)).stream()
            .max(Comparator.comparingDouble(Unit::outlier))
            .orElseThrow();
    Take pinned = narrow.withChoices(Choices.NONE.pin(6, worst));
    assertThat(select(pinned).units().get(6)).isEqualTo(worst);
    assertThat(voice.candidates(pinned, 7, Progress.NONE))
        .extracting(Candidate::unit)
        .contains(voice.corpus().after(worst).orElseThrow());
  }

  @Test
  void aDiphoneAlwaysHasTheSameInstanceAndHalfPhonesFillTheGaps() {
    Map<String, Set<Integer>> instances = new HashMap<>();
    for (String text : List.of("No, nine names.", "Nine names, no?", "/OY OY N AY/")) {
      Synthesis said =
          voice.synthesise(
              Take.of("A", Prompt.parse(text))
                  .withCosts(TAKE.costs().withInventory(new Inventory(true, false))),
              Progress.NONE);
      for (Join join : said.selection().joins()) {
        if (join.left().content().half() == Half.SECOND
            && !join.units().phones().matches("OY–OY|pause–OY")) {
          assertThat(join.natural()).as(join.units().phones()).isTrue();
          instances
              .computeIfAbsent(join.units().phones(), key -> new HashSet<>())
              .add(join.left().index());
        }
      }
    }
    assertThat(instances)
        .containsKey("N–AY")
        .allSatisfy((diphone, used) -> assertThat(used).hasSize(1));
  }

  @Test
  void bannedUnitsAreNotUsedButStayListed() {
    List<Unit> first = select(TAKE).units();
    Choices bans = Choices.NONE;
    for (Unit unit : first) {
      bans = bans.ban(unit);
    }
    assertThat(select(TAKE.withChoices(bans)).units()).doesNotContainAnyElementsOf(first);
    assertThat(voice.candidates(TAKE.withChoices(bans), 4, Progress.NONE))
        .extracting(Candidate::unit)
        .contains(first.get(4));
  }

  @Test
  void impossibleChoicesGiveNoticesAndStillAPath() {
    Take take = Take.of("A", Prompt.phones("OY"));
    Choices choices =
        new Choices(
            Map.of(0, new UnitRef("gone", 1)),
            voice.corpus().unitsLike(voice.target(take.prompt()).slots().get(2)).stream()
                .map(Unit::ref)
                .toList(),
            List.of(),
            Parasites.KEEP);
    Selection selection = select(take.withChoices(choices));
    assertThat(selection.units()).hasSize(6);
    assertThat(selection.notices())
        .satisfiesExactly(
            pin -> assertThat(pin).contains("gone"),
            ban -> assertThat(ban).contains("OY", "banned"));
  }
}
