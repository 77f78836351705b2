package org.splicebench.learn;

import java.util.List;
import org.splicebench.signal.Frames;

/** Frames to train on, and the models that they may be. */
public record Example(Network network, Frames frames) {
  /** For isolated-unit training: frames that are all one model's. */
  public static Example of(String model, Frames frames) {
    return new Example(Network.linear(List.of(model)), frames);
  }
}
