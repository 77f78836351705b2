package org.splicebench.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.io.Packed;
import org.splicebench.signal.Frames;

/**
 * Ties contexts into Gaussians by a decision tree, which grows while a split shortens the
 * description of the data (Shinoda and Watanabe 2000).
 */
public final class ContextTree {
  private static final double FLOOR_SHARE = 0.01;
  private static final int LEAST_EXAMPLES = 4;

  /** Whether one feature of a context has one of some values. */
  public record Question(int feature, BitSet values) {}

  /** The frames of one example: its context, and their moments. */
  public static final class Example {
    private final int[] context;
    private final Moments moments;

    /** Of the rows from {@code from} up to {@code to}. */
    public Example(int[] context, Frames frames, int from, int to) {
      this.context = context;
      moments = new Moments(frames.width());
      for (int t = from; t < to; t++) {
        moments.add(frames, t, 1);
      }
    }
  }

  /** Three numbers a node: its question and its two children, or −1 and its leaf. */
  private final int[] nodes;

  private final List<Mixture.Component> leaves;
  private final List<Question> questions;

  private ContextTree(int[] nodes, List<Mixture.Component> leaves, List<Question> questions) {
    this.nodes = nodes;
    this.leaves = leaves;
    this.questions = questions;
  }

  /** A split must gain {@code strictness} × width × ln(frames) in log-likelihood. */
  public static ContextTree grow(
      List<Example> examples,
      int width,
      List<Question> questions,
      double strictness,
      Progress progress) {
    Grower grower = new Grower(width, questions, sum(examples, width), strictness, progress);
    grower.add(examples.stream().filter(example -> example.moments.count() > 0).toList());
    return new ContextTree(
        grower.nodes.stream().mapToInt(Integer::intValue).toArray(), grower.leaves, questions);
  }

  public Mixture.Component of(int[] context) {
    int at = 0;
    while (nodes[at] >= 0) {
      Question question = questions.get(nodes[at]);
      at = nodes[at + (question.values().get(context[question.feature()]) ? 1 : 2)];
    }
    return leaves.get(nodes[at + 1]);
  }

  public int size() {
    return leaves.size();
  }

  public void writeTo(Packed.Writer out) {
    out.ints(nodes);
    out.ints(leaves.size());
    leaves.forEach(
        leaf -> {
          out.floats(leaf.mean());
          out.floats(leaf.variance());
        });
  }

  /** The questions must be those that it was grown with. */
  public static ContextTree readFrom(Packed.Reader in, List<Question> questions) {
    int[] nodes = in.ints();
    return new ContextTree(
        nodes,
        IntStream.range(0, in.ints()[0])
            .mapToObj(i -> new Mixture.Component(1, in.floats(), in.floats()))
            .toList(),
        questions);
  }

  private static Moments sum(List<Example> examples, int width) {
    Moments all = new Moments(width);
    examples.forEach(example -> all.add(example.moments));
    return all;
  }

  private static final class Grower {
    final List<Integer> nodes = new ArrayList<>();
    final List<Mixture.Component> leaves = new ArrayList<>();
    final List<Question> questions;
    final double[] floors;
    final double leastGain;
    final double frames;
    final Progress progress;
    double settled;

    Grower(int width, List<Question> questions, Moments all, double strictness, Progress progress) {
      this.questions = questions;
      this.progress = progress;
      frames = Math.max(2, all.count());
      floors =
          IntStream.range(0, width)
              .mapToDouble(d -> Math.max(1e-8, FLOOR_SHARE * all.scatter(d) / frames))
              .toArray();
      leastGain = strictness * width * Math.log(frames);
    }

    int add(List<Example> examples) {
      progress.report("Tying states", settled / frames);
      Moments all = sum(examples, floors.length);
      int at = nodes.size();
      int best = best(examples, all);
      nodes.addAll(List.of(best, leaves.size(), 0));
      if (best < 0) {
        leaves.add(all.gaussian(floors));
        settled += all.count();
      } else {
        Predicate<Example> yes =
            example ->
                questions.get(best).values().get(example.context[questions.get(best).feature()]);
        nodes.set(at + 1, add(examples.stream().filter(yes).toList()));
        nodes.set(at + 2, add(examples.stream().filter(yes.negate()).toList()));
      }
      return at;
    }

    /** The moments of each value of a feature are summed once, and questions add those up. */
    private int best(List<Example> examples, Moments all) {
      Map<Integer, Map<Integer, List<Example>>> groups = new HashMap<>();
      IdentityHashMap<List<Example>, Moments> sums = new IdentityHashMap<>();
      Set<Question> tried = new HashSet<>();
      double most = all.logLikelihood(floors) + leastGain;
      int best = -1;
      for (int q = 0; q < questions.size(); q++) {
        Question question = questions.get(q);
        Map<Integer, List<Example>> byValue =
            groups.computeIfAbsent(
                question.feature(),
                feature ->
                    examples.stream()
                        .collect(Collectors.groupingBy(example -> example.context[feature])));
        BitSet present = new BitSet();
        question.values().stream().filter(byValue::containsKey).forEach(present::set);
        List<List<Example>> chosen =
            present.stream().mapToObj(value -> byValue.getOrDefault(value, List.of())).toList();
        int count = chosen.stream().mapToInt(List::size).sum();
        if (Math.min(count, examples.size() - count) >= LEAST_EXAMPLES
            && tried.add(new Question(question.feature(), present))) {
          Moments yes = new Moments(floors.length);
          chosen.forEach(
              group -> yes.add(sums.computeIfAbsent(group, own -> sum(own, floors.length))));
          double split = yes.logLikelihood(floors) + all.less(yes).logLikelihood(floors);
          if (split > most) {
            most = split;
            best = q;
          }
        }
      }
      return best;
    }
  }
}
