package org.splicebench.align;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.learn.BaumWelch;
import org.splicebench.learn.Example;
import org.splicebench.learn.Features;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.Mixture;
import org.splicebench.learn.Network;
import org.splicebench.learn.Search;
import org.splicebench.signal.Frames;

/** The recipe that makes phone models of a corpus. */
final class Trainer {
  /**
   * Longer examples are cut up by a first alignment, since training keeps numbers for every frame.
   */
  private static final int LONGEST_FRAMES = Passage.frameAt(60);

  private static final int MOST_ENDS = 8;

  private static final int STATES = 4;
  private static final int PAUSE_STATES = 3;
  private static final double PHONE_SECONDS = 0.08;
  private static final double PAUSE_STAY = 0.95;
  private static final double QUIET_SHARE = 0.08;
  private static final double FLOOR = 1e-3;
  private static final int GAUSSIANS = 7;
  private static final double FRAMES_PER_GAUSSIAN = 100;

  /** From a flat start the scale grows to its last value, so that no early guess hardens. */
  private static final double[] FLAT_SCALES = {0.02, 0.036, 0.063, 0.11, 0.2};

  private static final Search SEARCH = new Search(0.2, 80);
  private static final BaumWelch.Smoothing FRESH = new BaumWelch.Smoothing(FLOOR, 1, 20);
  private static final BaumWelch.Smoothing CAUTIOUS = new BaumWelch.Smoothing(FLOOR, 60, 0);

  private final List<Example> open;
  private final List<Example> seeds;
  private final Set<String> names;
  private final HmmSet.State anything;
  private final Mixture quiet;

  /**
   * Takes the speech to train on.
   *
   * @param open utterances whose boundaries are not known
   * @param seeds single phones, as the user has cut them
   * @param names every model that will be needed
   */
  Trainer(List<Example> open, List<Example> seeds, List<Frames> all, Set<String> names) {
    this.open = open;
    this.seeds = seeds;
    this.names = names;
    IdentityHashMap<Frames, Double> floors = new IdentityHashMap<>();
    all.forEach(frames -> floors.put(frames, Features.level(frames, QUIET_SHARE)));
    quiet =
        Mixture.fitting(
            all, (frames, row) -> frames.get(row, 0) <= floors.getOrDefault(frames, 0.0), FLOOR);
    anything =
        new HmmSet.State(
            Mixture.fitting(all, (frames, row) -> true, FLOOR),
            1 - STATES * Passage.STEP_SECONDS / PHONE_SECONDS);
  }

  /**
   * Single Gaussians from nothing but the seeds, if there are any, and the quietest frames for the
   * pause.
   */
  HmmSet start(Progress progress) {
    Map<Boolean, List<Example>> byLength =
        open.stream()
            .collect(
                Collectors.partitioningBy(example -> example.frames().rows() > LONGEST_FRAMES));
    List<Example> brief = byLength.getOrDefault(false, List.of());
    List<Example> lengthy = byLength.getOrDefault(true, List.of());
    if (lengthy.isEmpty()) {
      return start(brief, progress);
    }
    HmmSet models =
        start(
            Stream.concat(brief.stream(), lengthy.stream().limit(MOST_ENDS).flatMap(Trainer::ends))
                .toList(),
            progress.part("", 0, 0.1));
    return start(pieces(decode(models, progress.part("", 0.1, 0.4))), progress.part("", 0.4, 1));
  }

  private HmmSet start(List<Example> brief, Progress progress) {
    HmmSet models = BaumWelch.evenly(flat(), seeds, FRESH);
    for (int round = 0; round < FLAT_SCALES.length; round++) {
      models =
          count(
                  models,
                  brief,
                  new Search(FLAT_SCALES[round], SEARCH.beam()),
                  progress.part(
                      "", round / (double) FLAT_SCALES.length, (round + 1.0) / FLAT_SCALES.length))
              .models(FRESH);
    }
    return models;
  }

  /**
   * The two ends of a long example, each with as large a share of the phones as it has of the loud
   * frames.
   */
  private static Stream<Example> ends(Example whole) {
    Frames frames = whole.frames();
    int[] loud =
        IntStream.range(0, frames.rows()).filter(t -> Features.isLoud(frames, t)).toArray();
    int length = Math.min(LONGEST_FRAMES, frames.rows() / 2);
    List<List<Network.Branch>> slots = whole.network().slots();
    int head =
        (int)
            (slots.size()
                * Arrays.stream(loud).filter(t -> t < length).count()
                / Math.max(1, loud.length));
    int tail =
        (int)
            (slots.size()
                * Arrays.stream(loud).filter(t -> t >= frames.rows() - length).count()
                / Math.max(1, loud.length));
    return Stream.of(
        new Example(new Network(slots.subList(0, head)), frames.between(0, length)),
        new Example(
            new Network(slots.subList(slots.size() - tail, slots.size())),
            frames.between(frames.rows() - length, frames.rows())));
  }

  /**
   * Another corpus's models, with this one's silence. A phone that they lack starts as the one
   * named by {@code standIn}, or flat.
   */
  HmmSet borrow(HmmSet base, Function<String, Optional<String>> standIn) {
    Map<String, List<HmmSet.State>> more = new HashMap<>();
    names.stream()
        .filter(name -> !base.has(name))
        .forEach(
            name ->
                more.put(
                    name,
                    standIn
                        .apply(name)
                        .map(base::model)
                        .orElseGet(() -> Collections.nCopies(STATES, anything))));
    more.put(
        Script.PAUSE,
        base.model(Script.PAUSE).stream()
            .map(state -> new HmmSet.State(state.output().beside(quiet), state.stay()))
            .toList());
    return base.with(more);
  }

  /** Draws borrowed models toward this speech, as far as there is enough of it. */
  HmmSet adapt(HmmSet borrowed, Progress progress) {
    List<Example> pieces = pieces(decode(borrowed, progress.part("", 0, 0.4)));
    HmmSet once = count(borrowed, pieces, SEARCH, progress.part("", 0.4, 0.7)).models(CAUTIOUS);
    return count(once, pieces, SEARCH, progress.part("", 0.7, 1)).models(CAUTIOUS);
  }

  /**
   * Mixtures, grown on single phones as {@code rough} cuts them. Grown on whole utterances, they
   * would learn their neighbours' edges, and the boundaries would drift.
   */
  HmmSet refine(HmmSet rough, Progress progress) {
    List<Optional<Decoding>> decoded = decode(rough, progress.part("", 0, 0.2));
    List<Example> units =
        Stream.concat(
                seeds.stream(),
                IntStream.range(0, open.size())
                    .boxed()
                    .flatMap(
                        i ->
                            decoded.get(i).stream()
                                .flatMap(found -> found.units(open.get(i).frames()).stream())))
            .toList();
    HmmSet models = BaumWelch.evenly(flat(), units, FRESH);
    for (int round = 0; round < GAUSSIANS; round++) {
      models =
          BaumWelch.count(
                  models,
                  units,
                  SEARCH,
                  progress.part(
                      "", 0.2 + 0.6 * round / GAUSSIANS, 0.2 + 0.6 * (round + 1) / GAUSSIANS))
              .grown(FRESH, GAUSSIANS - 1, FRAMES_PER_GAUSSIAN);
    }
    return count(models, pieces(decoded), SEARCH, progress.part("", 0.8, 1)).models(FRESH);
  }

  private HmmSet flat() {
    return HmmSet.flat(names, STATES, anything)
        .with(
            Map.of(
                Script.PAUSE,
                Collections.nCopies(PAUSE_STATES, new HmmSet.State(quiet, PAUSE_STAY))));
  }

  private BaumWelch count(
      HmmSet models, List<Example> utterances, Search search, Progress progress) {
    return BaumWelch.count(
        models, Stream.concat(utterances.stream(), seeds.stream()).toList(), search, progress);
  }

  private List<Optional<Decoding>> decode(HmmSet models, Progress progress) {
    return Parallel.mapInParts(
        open, "", progress, (example, own) -> Decoding.of(example, models, own));
  }

  private static List<Example> pieces(List<Optional<Decoding>> decoded) {
    return decoded.stream()
        .flatMap(Optional::stream)
        .flatMap(found -> found.pieces.stream())
        .toList();
  }
}
