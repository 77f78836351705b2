package org.splicebench.take;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.Memo;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Breakdown;
import org.splicebench.cost.CostBasis;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.prompt.Prompt;
import org.splicebench.prompt.Target;
import org.splicebench.prompt.Targets;
import org.splicebench.render.Crossfade;
import org.splicebench.render.PitchSmoothing;
import org.splicebench.render.Smoother;
import org.splicebench.repair.FusionUnits;
import org.splicebench.repair.Repaired;
import org.splicebench.repair.Repairs;
import org.splicebench.select.Candidate;
import org.splicebench.select.Choices;
import org.splicebench.select.Parasites;
import org.splicebench.select.Selection;
import org.splicebench.select.Selector;

/** Synthesises takes with one corpus. It may be used from several threads at once. */
public final class Synthesiser {
  /** All of a take that its selection depends on. */
  private record Search(Prompt prompt, CostSettings costs, Choices choices) {}

  private final Corpus corpus;
  private final Corpus fusionCorpus;
  private final Map<String, List<String>> dictionary;
  private final Catalogue catalogue;
  private final Targets targets;
  private final CostBasis basis;
  private final FusionUnits fusionUnits;
  private final Memo<Search, Selection> recentSelections = Memo.ofLast(16);
  private final Memo<Object, AtomicReference<@Nullable Object>> derived;
  private final Memo<Prompt, Target> recentTargets = Memo.ofLast(32);

  /** With the built-in costs and smoothers, and no dictionary of the user's. */
  public Synthesiser(Corpus corpus) {
    this(corpus, Map.of(), Catalogue.STANDARD);
  }

  public Synthesiser(Corpus corpus, Map<String, List<String>> dictionary, Catalogue catalogue) {
    this(corpus, dictionary, catalogue, corpus);
  }

  /** With fusion units from a second corpus of the same speaker and phone set. */
  public Synthesiser(
      Corpus corpus,
      Map<String, List<String>> dictionary,
      Catalogue catalogue,
      Corpus fusionCorpus) {
    this(new CostBasis(corpus), dictionary, catalogue, fusionCorpus);
  }

  private Synthesiser(
      CostBasis basis,
      Map<String, List<String>> dictionary,
      Catalogue catalogue,
      Corpus fusionCorpus) {
    this.basis = basis;
    corpus = basis.corpus();
    fusionUnits = new FusionUnits(fusionCorpus, corpus.phoneSet());

    this.fusionCorpus = fusionCorpus;
    this.dictionary = dictionary;
    this.catalogue = catalogue;
    targets = new Targets(corpus, dictionary);
    derived = Memo.ofLast(24);
  }

  private Synthesiser(Synthesiser same, Corpus corpus) {
    this.corpus = corpus;
    basis = same.basis;
    fusionUnits = same.fusionUnits;
    fusionCorpus = same.fusionCorpus.equals(same.corpus) ? corpus : same.fusionCorpus;
    dictionary = same.dictionary;
    catalogue = same.catalogue;
    targets = new Targets(same.targets, corpus);
    derived = same.derived;
  }

  /** The same voice on a {@linkplain CorpusIndexer#revise revised} corpus. */
  public Synthesiser on(Corpus revised) {
    return revised.hasUnitsOf(corpus)
        ? new Synthesiser(this, revised)
        : new Synthesiser(
            basis.on(revised),
            dictionary,
            catalogue,
            fusionCorpus.equals(corpus) ? revised : fusionCorpus);
  }

  public Corpus corpus() {
    return corpus;
  }

  public FusionUnits fusionUnits() {
    return fusionUnits;
  }

  public CostBasis basis() {
    return basis;
  }

  /**
   * The costs under these settings. The first use of a delta or a derivative measures the whole
   * corpus.
   */
  public CostModel model(CostSettings settings, Progress progress) {
    return new CostModel(catalogue.costs(), settings, basis, progress);
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /**
   * What the prompt asks for.
   *
   * @throws InputException if this voice cannot say it
   */
  public Target target(Prompt prompt) {
    return recentTargets.get(prompt, () -> targets.of(prompt));
  }

  /**
   * Selects the take's units and renders them.
   *
   * @throws InputException if this voice cannot say the prompt, or a recording cannot be read
   */
  public Synthesis synthesise(Take take, Progress progress) {
    return catalogue
        .makerOf(take)
        .map(maker -> maker.synthesise(this, take, progress))
        .orElseGet(() -> render(take, target(take.prompt()), select(take, progress), progress));
  }

  /**
   * Keeps something that a {@link TakeMaker} derives from this voice. Threads that want the same
   * thing wait for one to make it.
   */
  public <T> T remember(Object key, Class<T> type, Supplier<T> make) {
    AtomicReference<@Nullable Object> kept = derived.get(key, AtomicReference::new);
    synchronized (kept) {
      if (kept.get() == null) {
        kept.set(make.get());
      }
      return type.cast(Objects.requireNonNull(kept.get()));
    }
  }

  /** The units that ordinary selection gives the take, with no sound made. */
  public Selection select(Take take, Progress progress) {
    return recentSelections.get(
        new Search(take.prompt(), take.costs(), take.choices()),
        () -> selector(take, progress).select());
  }

  /**
   * Joins and repairs units that were chosen in some other way, as the take asks. Their joins are
   * costed as the take's would be.
   */
  public Synthesis render(
      Take take, Target target, List<Unit> units, List<String> notices, Progress progress) {
    return render(
        take,
        target,
        Selection.of(
            units,
            Collections.nCopies(units.size(), new Breakdown(Map.of())),
            model(take.costs(), progress),
            take.choices(),
            notices),
        progress);
  }

  private Synthesis render(Take take, Target target, Selection selection, Progress progress) {
    List<String> notices = new ArrayList<>(target.notices());
    notices.addAll(selection.notices());
    take.costs()
        .weights()
        .forEach(
            (name, weight) -> {
              if (weight.effective() > 0
                  && catalogue.costs().infos().stream()
                      .noneMatch(info -> info.name().equals(name))) {
                notices.add("The cost \"" + name + "\" is not installed, so it is left out.");
              }
            });
    List<Smoother> smoothers =
        selection.joins().stream()
            .map(
                join ->
                    smoother(
                        take.repairs().of(join.chosen()).smoothing().orElse(take.smoothing()),
                        notices))
            .toList();
    List<CarriedParasite> parasites = CarriedParasite.in(selection.units(), corpus);
    Repairs repairs =
        take.choices().parasites() == Parasites.CUT
            ? take.repairs()
                .withCutOuts(
                    Stream.concat(
                            take.repairs().cutOuts().stream(),
                            parasites.stream().map(CarriedParasite::places))
                        .toList())
            : take.repairs();
    if (take.choices().parasites() != Parasites.KEEP
        && corpus.parasiticUnits().findAny().isEmpty()) {
      notices.add(
          "No parasite is marked in this voice, so there is none to "
              + take.choices().parasites().label()
              + ".");
    }
    Repaired repaired =
        Repaired.of(corpus, target, selection, smoothers::get, repairs, fusionUnits, progress);
    if (repairs.smoothF0() && !repairs.impose()) {
      long left =
          PitchSmoothing.tooLarge(
              repaired.before(),
              selection.artificialJoins().stream()
                  .map(join -> repaired.before().rendering().spans().get(join).end())
                  .toList());
      if (left > 0) {
        notices.add(
            "F0 jumps by over half an octave at "
                + left
                + (left == 1 ? " join" : " joins")
                + ", which is too far to smooth.");
      }
    }
    return new Synthesis(
        take, target, selection, repaired, parasites, notices.stream().distinct().toList());
  }

  /** The units that could fill a slot of the take, cheapest first. */
  public List<Candidate> candidates(Take take, int slot, Progress progress) {
    return catalogue
        .makerOf(take)
        .map(maker -> maker.candidates(this, take, slot, progress))
        .orElseGet(() -> selector(take, progress).candidates(slot));
  }

  private Selector selector(Take take, Progress progress) {
    CostModel model = model(take.costs(), progress);
    return new Selector(
        corpus, target(take.prompt()), model, take.costs(), take.choices(), progress);
  }

  private Smoother smoother(String name, List<String> notices) {
    return catalogue
        .smoother(name)
        .orElseGet(
            () -> {
              notices.add(
                  "The smoother \"" + name + "\" is not installed, so joins are crossfaded.");
              return new Crossfade();
            });
  }
}
