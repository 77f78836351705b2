package org.splicebench.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splicebench.Progress;
import org.splicebench.label.Interval;
import org.splicebench.learn.Example;
import org.splicebench.learn.Network;

/** One passage's labels, at their times in its recording. */
record Placed(
    Passage passage,
    List<Interval> words,
    List<Interval> phones,
    List<Double> confidences,
    Fit fit) {
  private static final double SHORTEST_SECONDS = 0.005;

  /** Empty if the sound is too short to hold its phones. */
  static Optional<Placed> of(Passage passage, Training training, Progress progress) {
    Example example = training.example(passage);
    return Decoding.of(example, training.model.hmms, progress.part("", 0, 0.6))
        .map(
            found -> {
              Fit fit =
                  Fit.of(found, training.model.hmms, example.frames(), progress.part("", 0.6, 1));
              double[] times = times(passage, found, training.model.shifts);
              List<Interval> words = new ArrayList<>();
              List<Interval> phones = new ArrayList<>();
              List<Double> confidences = new ArrayList<>();
              for (int i = 0; i < found.nodes.size(); i++) {
                Network.Node node = found.nodes.get(i);
                phones.add(new Interval(times[i], times[i + 1], passage.script().labelOf(node)));
                confidences.add(node.model().equals(Script.UNKNOWN) ? 0 : fit.confidence(i));
                String word = passage.script().entryOf(node).map(Script.Entry::word).orElse("");
                if (!word.isEmpty()) {
                  words.add(
                      new Interval(
                          node.position() == 0
                              ? times[i]
                              : words.remove(words.size() - 1).startSeconds(),
                          times[i + 1],
                          word));
                }
              }
              return new Placed(passage, words, phones, confidences, fit);
            });
  }

  /** The start of each phone, and the end of the last. */
  private static double[] times(Passage passage, Decoding found, Shifts shifts) {
    int count = found.nodes.size();
    double[] times = new double[count + 1];
    times[0] = passage.startSeconds();
    times[count] = passage.endSeconds();
    for (int i = 1; i < count; i++) {
      double wanted =
          passage.startSeconds()
              + found.ends[i - 1] * Passage.STEP_SECONDS
              - Passage.LAG_SECONDS
              + shifts.between(found.nodes.get(i - 1).model(), found.nodes.get(i).model());
      times[i] =
          Math.round(
                  1e4
                      * Math.min(
                          times[count] - (count - i) * SHORTEST_SECONDS,
                          Math.max(times[i - 1] + SHORTEST_SECONDS, wanted)))
              / 1e4;
    }
    return times;
  }
}
