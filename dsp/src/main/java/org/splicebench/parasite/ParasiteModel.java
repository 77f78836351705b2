package org.splicebench.parasite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.ModelReader;
import org.splicebench.io.ModelWriter;
import org.splicebench.io.TextFile;
import org.splicebench.label.ParasiteMark;
import org.splicebench.learn.BallVectorMachine;
import org.splicebench.learn.Features;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.HmmText;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Logistic;

/** Trained detectors for some kinds of parasite. It may be used from several threads at once. */
public final class ParasiteModel {
  public static final String EXTENSION = "parasites";
  private static final String FILE_KIND = "splicebench-parasites";
  private static final int FORMAT = 1;

  /** A kind's machine, and the maps from both detectors' scores to probabilities. */
  record Judge(Kind kind, Logistic byHmm, Logistic byBvm, BallVectorMachine machine) {}

  /** One kind at one boundary, as both detectors see it. */
  record Opinion(Kind kind, int boundary, Forced forced, double hmm, double bvm) {
    double probability(Detector detector) {
      return detector == Detector.HMM ? hmm : bvm;
    }
  }

  private final String origin;
  private final double[] centre;
  private final HmmSet hmms;
  private final List<Judge> judges;

  ParasiteModel(String origin, double[] centre, HmmSet hmms, List<Judge> judges) {
    this.origin = origin;
    this.centre = centre;
    this.hmms = hmms;
    this.judges = judges;
  }

  private static final class Bundled {
    static final ParasiteModel MODEL =
        parse(
            Path.of("constructed." + EXTENSION),
            TextFile.resource(ParasiteModel.class, "constructed." + EXTENSION));
  }

  /** The model of constructed parasites in the sample voice, for a first pass. */
  public static ParasiteModel bundled() {
    return Bundled.MODEL;
  }

  public static ParasiteModel read(Path file) {
    return parse(file, TextFile.read(file));
  }

  /** What it was trained on. */
  public String origin() {
    return origin;
  }

  public List<Kind> kinds() {
    return judges.stream().map(Judge::kind).toList();
  }

  /**
   * The parasites of a recording, in order, and at most one at a boundary. Its own marks play no
   * part.
   */
  public List<ParasiteMark> find(Speech speech, Detector detector) {
    return winners(opinions(speech), detector).stream()
        .map(
            one ->
                new ParasiteMark(
                    one.forced().startSeconds(),
                    Math.min(speech.seconds(), one.forced().endSeconds()),
                    one.kind().name(),
                    ParasiteMark.State.FOUND,
                    one.probability(detector)))
        .toList();
  }

  static Collection<Opinion> winners(List<Opinion> opinions, Detector detector) {
    return opinions.stream()
        .filter(one -> one.probability(detector) > 0.5)
        .collect(
            Collectors.toMap(
                Opinion::boundary,
                one -> one,
                BinaryOperator.maxBy(Comparator.comparingDouble(one -> one.probability(detector))),
                TreeMap::new))
        .values();
  }

  List<Opinion> opinions(Speech speech) {
    Heard heard = Heard.of(speech, Heard.bandsOf(speech), centre);
    List<Kind> kinds = kinds();
    return judges.stream()
        .flatMap(
            judge ->
                speech.sites(judge.kind()).stream()
                    .flatMap(
                        boundary ->
                            Forced.at(heard, boundary, judge.kind(), kinds, hmms).stream()
                                .map(
                                    forced ->
                                        new Opinion(
                                            judge.kind(),
                                            boundary,
                                            forced,
                                            judge.byHmm().probability(forced.gain()),
                                            judge
                                                .byBvm()
                                                .probability(
                                                    judge
                                                        .machine()
                                                        .decide(
                                                            Traps.around(
                                                                heard, forced.middleSeconds())))))))
        .toList();
  }

  public void write(Path file) {
    ModelWriter out =
        new ModelWriter(FILE_KIND, FORMAT).line("origin", origin).line("centre", centre);
    HmmText.write(out, hmms);
    for (Judge judge : judges) {
      BallVectorMachine machine = judge.machine();
      out.line("kind", judge.kind().name(), judge.kind().contexts())
          .line("hmm", judge.byHmm().slope(), judge.byHmm().offset())
          .line("bvm", judge.byBvm().slope(), judge.byBvm().offset(), machine.gamma());
      // One decimal is far finer than the kernel, and halves the file.
      IntStream.range(0, machine.weights().size())
          .forEach(
              i ->
                  out.line(
                      "support",
                      machine.weights().get(i),
                      Arrays.stream(machine.supports().row(i))
                          .map(value -> Math.round(10 * value) / 10.0)
                          .toArray()));
    }
    AtomicFile.write(file, out.text());
  }

  private static ParasiteModel parse(Path file, String text) {
    ModelReader in = new ModelReader(file, text, FILE_KIND, FORMAT);
    String origin = in.expect("origin").text(0);
    double[] centre = in.expect("centre").numbers(0, Features.STATICS);
    HmmSet hmms = HmmText.read(in, Features.WIDTH);
    List<Judge> judges = new ArrayList<>();
    in.expect("kind");
    do {
      Kind kind = kind(in);
      if (!hmms.has(Forced.model(kind)) || !hmms.has(PhoneModels.ANY)) {
        throw in.fault("a model that " + kind.name() + " needs is missing");
      }
      judges.add(judge(in, kind));
    } while (in.next("kind"));
    in.expect("end");
    return new ParasiteModel(origin, centre, hmms, judges);
  }

  private static Kind kind(ModelReader in) {
    String name = in.text(0);
    String contexts = in.text(1);
    try {
      return Kind.of(name, contexts);
    } catch (InputException e) {
      throw in.fault("a kind's name or contexts cannot be read");
    }
  }

  private static Judge judge(ModelReader in, Kind kind) {
    Logistic byHmm = new Logistic(in.expect("hmm").number(0), in.number(1));
    Logistic byBvm = new Logistic(in.expect("bvm").number(0), in.number(1));
    double gamma = in.number(2);
    if (gamma <= 0) {
      throw in.fault("γ is not positive");
    }
    List<Double> weights = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    while (in.next("support")) {
      weights.add(in.number(0));
      rows.add(in.numbers(1, Traps.WIDTH));
    }
    return new Judge(
        kind, byHmm, byBvm, new BallVectorMachine(gamma, Frames.of(rows, Traps.WIDTH), weights));
  }
}
