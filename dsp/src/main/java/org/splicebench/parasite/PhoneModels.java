package org.splicebench.parasite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.label.ParasiteMark;
import org.splicebench.learn.BaumWelch;
import org.splicebench.learn.Example;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.Mixture;
import org.splicebench.learn.Search;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Spread;

/** Three-state models from isolated-unit training on labelled stretches. */
final class PhoneModels {
  static final int STATES = 3;
  static final String ANY = "speech";
  private static final int LEAST_EXAMPLES = 12;
  private static final int MOST_EXAMPLES = 300;
  private static final int GAUSSIANS = 4;
  private static final double FRAMES_PER_GAUSSIAN = 150;
  private static final double LONGEST_SECONDS = 0.4;
  private static final Search SEARCH = new Search(0.25, 80);
  private static final BaumWelch.Smoothing SMOOTHING = new BaumWelch.Smoothing(1e-3, 0, 20);

  private PhoneModels() {}

  /** A model for each phone that is common enough, for each class, and for any speech. */
  static HmmSet ofPhones(List<Heard> all, Progress progress) {
    Map<String, List<Supplier<Frames>>> stretches = new TreeMap<>();
    for (Heard heard : all) {
      for (Segment segment : heard.speech().segments()) {
        Segment clean = withoutMarks(segment, heard.speech().marks());
        double end = Math.min(clean.endSeconds(), clean.startSeconds() + LONGEST_SECONDS);
        if (end - clean.startSeconds() > (STATES + 1) * Heard.STEP_SECONDS) {
          Stream.of(segment.ownModel(), segment.classModel(), ANY)
              .distinct()
              .forEach(
                  name ->
                      stretches
                          .computeIfAbsent(name, key -> new ArrayList<>())
                          .add(() -> heard.between(clean.startSeconds(), end)));
        }
      }
    }
    stretches
        .entrySet()
        .removeIf(
            entry -> entry.getKey().startsWith("/") && entry.getValue().size() < LEAST_EXAMPLES);
    return train(
        stretches.entrySet().stream()
            .flatMap(
                entry ->
                    Spread.of(entry.getValue(), MOST_EXAMPLES).stream()
                        .map(frames -> Example.of(entry.getKey(), frames.get())))
            .toList(),
        progress);
  }

  /** A model for each name among the examples, of which there must be some. */
  static HmmSet train(List<Example> examples, Progress progress) {
    HmmSet models =
        BaumWelch.evenly(
            HmmSet.flat(
                examples.stream().flatMap(one -> one.network().models()).toList(),
                STATES,
                new HmmSet.State(
                    Mixture.fitting(
                        examples.stream().map(Example::frames).toList(),
                        (frames, row) -> true,
                        SMOOTHING.floor()),
                    0.8)),
            examples,
            SMOOTHING);
    int rounds = GAUSSIANS + 2;
    for (int round = 0; round < rounds; round++) {
      BaumWelch counts =
          BaumWelch.count(
              models,
              examples,
              SEARCH,
              progress.part("Training", round / (double) rounds, (round + 1.0) / rounds));
      models =
          round < rounds - 2
              ? counts.grown(SMOOTHING, GAUSSIANS, FRAMES_PER_GAUSSIAN)
              : counts.models(SMOOTHING);
    }
    return models;
  }

  static String nameOf(Segment segment, HmmSet models) {
    return models.has(segment.ownModel())
        ? segment.ownModel()
        : models.has(segment.classModel()) ? segment.classModel() : ANY;
  }

  /** The longer side of each mark is kept. */
  private static Segment withoutMarks(Segment segment, List<ParasiteMark> marks) {
    Segment left = segment;
    for (ParasiteMark mark : marks) {
      if (mark.counts() && mark.overlap(left.startSeconds(), left.endSeconds()) > 0) {
        left =
            mark.startSeconds() - left.startSeconds() > left.endSeconds() - mark.endSeconds()
                ? left.between(left.startSeconds(), mark.startSeconds())
                : left.between(mark.endSeconds(), left.endSeconds());
      }
    }
    return left;
  }
}
