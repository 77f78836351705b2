package org.splicebench.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.learn.Dynamics;
import org.splicebench.learn.Perceptron;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * The network that gives each frame's articulatory attributes, from its mel-cepstrum and deltas.
 */
public record Articulator(List<Attribute> attributes, Perceptron network) {
  private static final int HIDDEN = 30;
  private static final int MOST_FRAMES = 150_000;
  private static final int LEAST_FRAMES = 30_000;

  /** The corpus's own, trained or taken from the cache. */
  public static Articulator of(Corpus corpus, Progress progress) {
    return new Articulator(
        Attribute.in(corpus.phoneSet()),
        Perceptron.readFrom(
            corpus.derived(
                "articulator1",
                out ->
                    train(
                            corpus.phoneSet(),
                            Material.of(
                                corpus, Material.chosen(corpus, corpus.recordings()), progress),
                            progress)
                        .network()
                        .writeTo(out))));
  }

  static Articulator train(PhoneSet set, List<Material> all, Progress progress) {
    List<Attribute> attributes = Attribute.in(set);
    int total = all.stream().mapToInt(one -> one.cepstra().rows()).sum();
    int stride = 1 + total / MOST_FRAMES;
    List<Frames> inputs = new ArrayList<>();
    List<Frames> targets = new ArrayList<>();
    // A small corpus is gone through more often.
    for (int pass = 0; pass <= LEAST_FRAMES / total; pass++) {
      for (Material one : all) {
        int[] rows =
            IntStream.range(0, one.cepstra().rows()).filter(t -> t % stride == 0).toArray();
        inputs.add(Dynamics.of(one.cepstra()).select(rows));
        targets.add(truth(set, attributes, one).select(rows));
      }
    }
    return new Articulator(
        attributes,
        Perceptron.train(
            Frames.concatenate(inputs, 3 * Acoustics.WIDTH),
            Frames.concatenate(targets, attributes.size()),
            HIDDEN,
            progress));
  }

  /** A row of probabilities for each row of mel-cepstra. */
  public Frames of(Frames cepstra) {
    return network.of(Dynamics.of(cepstra));
  }

  /** 1 where a frame's label has an attribute. */
  static Frames truth(PhoneSet set, List<Attribute> attributes, Material one) {
    Frames truth = new Frames(one.cepstra().rows(), attributes.size());
    for (int n = 0; n < one.size(); n++) {
      List<Set<Attribute>> parts = Attribute.of(set, one.phone(n).id());
      int from = one.edges().get(n);
      int length = one.edges().get(n + 1) - from;
      for (int t = 0; t < length; t++) {
        Set<Attribute> has = parts.get(t * parts.size() / length);
        truth.set(
            from + t,
            attributes.stream()
                .mapToDouble(attribute -> has.contains(attribute) ? 1 : 0)
                .toArray());
      }
    }
    return truth;
  }

  /** The attributes of the frame before an edge, then those of the frame after. */
  double[] around(Frames cepstra, int edge) {
    // Four frames give the two in their middle their deltas.
    Frames two =
        network.of(
            Dynamics.of(
                    cepstra.select(
                        IntStream.range(edge - 2, edge + 2)
                            .map(t -> Math.max(0, Math.min(cepstra.rows() - 1, t)))
                            .toArray()))
                .between(1, 3));
    return new Frames(two.values(), 2 * two.width()).row(0);
  }

  /**
   * The paper's Equation 4, ½(‖R − L⁺‖² + ‖L − R⁻‖²), from what lies {@link #around} the left
   * unit's end and the right unit's start.
   */
  static double mismatch(double[] left, double[] right) {
    double distance = Vectors.distance(left, right);
    return distance * distance / 2;
  }
}
