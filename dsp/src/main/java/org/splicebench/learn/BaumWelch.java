package org.splicebench.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;

/**
 * One round of re-estimation. With whole utterances it is embedded training, and with {@linkplain
 * Example#of single units} isolated-unit training. The result does not depend on the number of
 * cores.
 */
public final class BaumWelch {
  private static final int BATCHES = 16;

  private static final double LEAST_COMPONENT_FRAMES = 5;
  private static final double MOST_STAY = 0.98;

  /**
   * How estimates from few frames are steadied.
   *
   * @param floor the least variance
   * @param priorFrames the models as they were count as this many frames of each state
   * @param pooledFrames the variance of all states together counts as this many frames of each
   *     Gaussian
   */
  public record Smoothing(double floor, double priorFrames, double pooledFrames) {}

  private final HmmSet models;
  private final Moments[][] sums;
  private final double[] stays;
  private final double[] shares;
  private double logLikelihood;

  private BaumWelch(HmmSet models) {
    this.models = models;
    sums =
        IntStream.range(0, models.stateCount())
            .mapToObj(s -> models.state(s).output())
            .map(
                output ->
                    Stream.generate(() -> new Moments(output.width()))
                        .limit(output.size())
                        .toArray(Moments[]::new))
            .toArray(Moments[][]::new);
    stays = new double[sums.length];
    shares = new double[Stream.of(sums).mapToInt(own -> own.length).max().orElse(1)];
  }

  /**
   * Counts the examples' frames toward the states. One too short for its network is passed over.
   */
  public static BaumWelch count(
      HmmSet models, List<Example> examples, Search search, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    BaumWelch total = new BaumWelch(models);
    Parallel.map(
            IntStream.range(0, Math.min(BATCHES, examples.size())).boxed().toList(),
            "",
            Progress.NONE,
            batch -> {
              BaumWelch part = new BaumWelch(models);
              for (int i = batch; i < examples.size(); i += BATCHES) {
                part.add(examples.get(i), search);
                progress.report("Training", done.incrementAndGet() / (double) examples.size());
              }
              return part;
            })
        .forEach(total::add);
    return total;
  }

  /** The models that share each example's frames evenly among the states of its one model. */
  public static HmmSet evenly(HmmSet models, List<Example> units, Smoothing smoothing) {
    BaumWelch total = new BaumWelch(models);
    for (Example unit : units) {
      String name = unit.network().models().findFirst().orElseThrow();
      int length = unit.frames().rows();
      total.addPath(
          unit.frames(), t -> models.firstState(name) + t * models.model(name).size() / length);
    }
    return total.models(smoothing);
  }

  /** Of the examples under the models as they were, with the frames' part scaled. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** How many frames fell to a state. */
  public double frames(int state) {
    return Stream.of(sums[state]).mapToDouble(Moments::count).sum();
  }

  /** The new models. A state that got no frames stays as it was. */
  public HmmSet models(Smoothing smoothing) {
    double all = IntStream.range(0, sums.length).mapToDouble(this::frames).sum();
    double[] pooled =
        IntStream.range(0, models.state(0).output().width())
            .mapToDouble(
                d ->
                    Stream.of(sums).flatMap(Stream::of).mapToDouble(own -> own.scatter(d)).sum()
                        / Math.max(1, all))
            .toArray();
    return models.mapped(s -> frames(s) < 1 ? models.state(s) : state(s, smoothing, pooled));
  }

  /**
   * The new models, with one more Gaussian in each state that has under {@code most} and the frames
   * for it.
   */
  public HmmSet grown(Smoothing smoothing, int most, double framesEach) {
    HmmSet next = models(smoothing);
    return next.mapped(
        s -> {
          HmmSet.State state = next.state(s);
          return state.output().size() < Math.min(most, (int) (frames(s) / framesEach))
              ? new HmmSet.State(state.output().split(), state.stay())
              : state;
        });
  }

  private HmmSet.State state(int s, Smoothing smoothing, double[] pooled) {
    HmmSet.State old = models.state(s);
    List<Moments> kept = new ArrayList<>();
    for (int k = 0; k < sums[s].length; k++) {
      Mixture.Component prior = old.output().components().get(k);
      Moments own = new Moments(prior.mean().length);
      own.add(sums[s][k]);
      own.add(prior, smoothing.priorFrames() * prior.weight());
      kept.add(own);
    }
    double least =
        Math.min(
            LEAST_COMPONENT_FRAMES, kept.stream().mapToDouble(Moments::count).max().orElseThrow());
    kept.removeIf(own -> own.count() < least);
    double total = kept.stream().mapToDouble(Moments::count).sum();
    double stay =
        (stays[s] + smoothing.priorFrames() * old.stay()) / (frames(s) + smoothing.priorFrames());
    return new HmmSet.State(
        new Mixture(
            kept.stream()
                .map(
                    own ->
                        own.gaussian(
                            own.count() / total,
                            smoothing.floor(),
                            pooled,
                            smoothing.pooledFrames()))
                .toList()),
        Math.max(1 - MOST_STAY, Math.min(MOST_STAY, stay)));
  }

  private void add(Example example, Search search) {
    Frames frames = example.frames();
    ForwardBackward.through(example.network(), models, frames, search)
        .ifPresent(
            pass -> {
              pass.backward(
                  (frame, state, probability, staying) ->
                      add(pass.sharedState(state), frames, frame, probability, staying));
              logLikelihood += pass.logLikelihood();
            });
  }

  private void addPath(Frames frames, IntUnaryOperator stateAt) {
    for (int t = 0; t < frames.rows(); t++) {
      add(
          stateAt.applyAsInt(t),
          frames,
          t,
          1,
          t + 1 < frames.rows() && stateAt.applyAsInt(t + 1) == stateAt.applyAsInt(t) ? 1 : 0);
    }
  }

  private void add(int state, Frames frames, int row, double probability, double staying) {
    stays[state] += staying;
    if (sums[state].length == 1) {
      sums[state][0].add(frames, row, probability);
      return;
    }
    models.state(state).output().shares(frames, row, shares);
    for (int k = 0; k < sums[state].length; k++) {
      sums[state][k].add(frames, row, probability * shares[k]);
    }
  }

  private void add(BaumWelch part) {
    logLikelihood += part.logLikelihood;
    for (int s = 0; s < sums.length; s++) {
      stays[s] += part.stays[s];
      for (int k = 0; k < sums[s].length; k++) {
        sums[s][k].add(part.sums[s][k]);
      }
    }
  }
}
