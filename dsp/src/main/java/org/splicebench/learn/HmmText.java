package org.splicebench.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splicebench.io.ModelReader;
import org.splicebench.io.ModelWriter;
import org.splicebench.signal.Frames;

/** Hidden Markov models as lines of a model file. */
public final class HmmText {
  private static final double LEAST_VARIANCE = 1e-6;

  private HmmText() {}

  public static void write(ModelWriter out, HmmSet models) {
    models
        .models()
        .forEach(
            (name, states) -> {
              out.line("model", name);
              for (HmmSet.State state : states) {
                out.line("state", state.stay());
                state
                    .output()
                    .components()
                    .forEach(own -> out.line("gaussian", own.weight(), own.mean(), own.variance()));
              }
            });
  }

  /** Reads one or more models of vectors of this width. */
  public static HmmSet read(ModelReader in, int width) {
    Map<String, List<HmmSet.State>> models = new HashMap<>();
    in.expect("model");
    do {
      String name = in.text(0);
      List<HmmSet.State> states = new ArrayList<>();
      in.expect("state");
      do {
        states.add(state(in, width));
      } while (in.next("state"));
      models.put(name, states);
    } while (in.next("model"));
    return new HmmSet(models);
  }

  private static HmmSet.State state(ModelReader in, int width) {
    double stay = in.number(0);
    if (stay <= 0 || stay >= 1) {
      throw in.fault("a probability lies outside 0 to 1");
    }
    List<Mixture.Component> components = new ArrayList<>();
    in.expect("gaussian");
    do {
      double[] variance = in.numbers(1 + width, width);
      if (in.number(0) <= 0 || Arrays.stream(variance).anyMatch(value -> value < LEAST_VARIANCE)) {
        throw in.fault("a weight or a variance is not positive");
      }
      components.add(
          new Mixture.Component(in.number(0), floats(in.numbers(1, width)), floats(variance)));
    } while (in.next("gaussian"));
    return new HmmSet.State(new Mixture(components), stay);
  }

  private static float[] floats(double[] values) {
    Frames row = new Frames(1, values.length);
    row.set(0, values);
    return row.values();
  }
}
