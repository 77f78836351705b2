package org.splicebench.learn;

import java.util.List;
import java.util.stream.Stream;

/**
 * The sequences of models that an utterance may be: a row of slots, each filled by one of its
 * branches. A branch with no models makes its slot optional.
 */
public record Network(List<List<Branch>> slots) {
  /** Models in a row, and the natural logarithm of the weight of choosing them. */
  public record Branch(List<String> models, double logWeight) {
    public Branch {
      models = List.copyOf(models);
    }

    public static Branch of(String... models) {
      return new Branch(List.of(models), 0);
    }
  }

  /** One place of a model in the network. */
  public record Node(int slot, int branch, int position, String model) {}

  public Network {
    slots = slots.stream().map(List::copyOf).toList();
  }

  /** Exactly these models, a slot each. */
  public static Network linear(List<String> models) {
    return new Network(models.stream().map(model -> List.of(Branch.of(model))).toList());
  }

  public Stream<String> models() {
    return slots.stream().flatMap(List::stream).flatMap(branch -> branch.models().stream());
  }
}
