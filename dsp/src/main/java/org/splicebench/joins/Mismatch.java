package org.splicebench.joins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Formants;
import org.splicebench.analysis.Lpc;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.UnitPair;
import org.splicebench.joins.FormantPair.Course;
import org.splicebench.stats.PolynomialFit;

/**
 * Puts a join's largest mismatches into words. The thresholds are rules of thumb, not listeners'
 * data.
 */
final class Mismatch {
  private static final double NOTABLE_SEMITONES = 1;
  private static final double NOTABLE_DB = 4;
  private static final double NOTABLE_ENVELOPE_DB = 9;
  private static final double NOTABLE_FORMANT_SHARE = 0.1;
  private static final double SILENT_DB = -60;
  private static final double DIGITAL_SILENCE = 1e-12;
  private static final double[] TRACK_SECONDS = {-0.02, -0.01, 0, 0.01, 0.02};

  /** {@code size} is 1 where the mismatch begins to be worth a mention. */
  private record Finding(double size, String words) {}

  private Mismatch() {}

  /** F1 to F3 where both sides are voiced, less those that are not tracked well on both. */
  static List<FormantPair> formants(UnitPair join) {
    if (!join.cut(Side.LEFT).voiced() || !join.cut(Side.RIGHT).voiced()) {
      return List.of();
    }
    int ceiling = Formants.ceilingFor(join.left().recording().analysis().pitch());
    List<double[]> left = track(join, Side.LEFT, ceiling);
    List<double[]> right = track(join, Side.RIGHT, ceiling);
    List<FormantPair> pairs = new ArrayList<>();
    for (int f = 0; f < 3; f++) {
      Course before = course(left, f).orElse(null);
      Course after = course(right, f).orElse(null);
      // A vast difference more likely means that the tracker has counted the formants differently.
      if (before != null && after != null && Math.abs(Math.log(after.hz() / before.hz())) <= 0.45) {
        pairs.add(new FormantPair(f + 1, before, after));
      }
    }
    return pairs;
  }

  static String describe(
      UnitPair join, Lpc leftEnvelope, Lpc rightEnvelope, List<FormantPair> formants) {
    Cut left = join.cut(Side.LEFT);
    Cut right = join.cut(Side.RIGHT);
    if (join.natural()) {
      return "A natural join: the recording simply goes on.";
    }
    if (Math.max(left.powerDb(), right.powerDb()) < SILENT_DB) {
      return "The join lies in silence.";
    }
    List<Finding> findings = new ArrayList<>();
    double louder = right.powerDb() - left.powerDb();
    findings.add(new Finding(Math.abs(louder) / NOTABLE_DB, "power " + step(louder) + " dB"));
    if (left.voiced() && right.voiced()) {
      findings.add(
          new Finding(
              Math.abs(right.semitones() - left.semitones()) / NOTABLE_SEMITONES,
              "F0 " + step(right.f0Hz() - left.f0Hz()) + " Hz"));
      addFormants(findings, formants);
    } else if (left.voiced() || right.voiced()) {
      findings.add(
          new Finding(2, "voicing " + (left.voiced() ? "stops" : "starts") + " at the cut"));
    }
    // The envelope is the last resort: a formant, if one is to blame, says more.
    if (findings.stream()
        .noneMatch(finding -> finding.size() >= 1 && finding.words().matches("F[1-3].*"))) {
      findings.add(envelope(leftEnvelope, rightEnvelope, louder));
    }
    String words =
        findings.stream()
            .filter(finding -> finding.size() >= 1)
            .sorted(Comparator.comparingDouble(finding -> -finding.size()))
            .limit(2)
            .map(Finding::words)
            .collect(Collectors.joining("; "));
    return words.isEmpty()
        ? "No marked mismatch in F0, power or spectrum."
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + ".";
  }

  private static void addFormants(List<Finding> findings, List<FormantPair> formants) {
    for (FormantPair formant : formants) {
      Course before = formant.left();
      Course after = formant.right();
      double jump = after.hz() - before.hz();
      findings.add(
          new Finding(
              Math.abs(jump) / Math.max(70, NOTABLE_FORMANT_SHARE * before.hz()),
              formant.name() + " " + step(jump) + " Hz"));
      if (!before.direction().equals(after.direction())) {
        findings.add(
            new Finding(
                Math.abs(after.hzPerSecond() - before.hzPerSecond())
                    / Math.max(1500, 2 * before.hz()),
                formant.name()
                    + " "
                    + before.direction()
                    + " on the left and "
                    + after.direction()
                    + " on the right"));
      }
    }
  }

  private static List<double[]> track(UnitPair join, Side side, int ceilingHz) {
    Formants formants = new Formants(join.on(side).recording().audio(Analysis.RATE), ceilingHz);
    return DoubleStream.of(TRACK_SECONDS)
        .mapToObj(offset -> formants.at(join.cut(side).seconds() + offset))
        .toList();
  }

  /** Empty if the formant is lost, or strays too far from a straight line to be trusted. */
  private static Optional<Course> course(List<double[]> track, int formant) {
    double[] hz = track.stream().mapToDouble(frame -> frame[formant]).toArray();
    PolynomialFit line = new PolynomialFit(TRACK_SECONDS, 1);
    boolean steady =
        IntStream.range(0, hz.length)
            .allMatch(i -> Math.abs(hz[i] - line.at(TRACK_SECONDS[i], hz)) < 0.08 * hz[i]);
    return steady
        ? Optional.of(new Course(line.coefficient(0, hz), line.coefficient(1, hz)))
        : Optional.empty();
  }

  /** The 1 kHz band whose level, less the overall change, differs most. */
  private static Finding envelope(Lpc left, Lpc right, double louder) {
    if (Math.min(left.errorPower(), right.errorPower()) < DIGITAL_SILENCE) {
      return new Finding(
          1,
          "the "
              + (left.errorPower() < DIGITAL_SILENCE ? "left" : "right")
              + " side is silent at the cut");
    }
    Finding largest = new Finding(0, "");
    for (int band = 0; band < 7; band++) {
      int lowHz = 1000 * band;
      double change =
          IntStream.range(0, 10)
              .mapToDouble(i -> 2 * Math.PI * (lowHz + 50 + 100 * i) / Analysis.RATE)
              .map(at -> right.decibelsAt(at) - left.decibelsAt(at))
              .average()
              .orElseThrow();
      double size = Math.min(Math.abs(change), Math.abs(change - louder)) / NOTABLE_ENVELOPE_DB;
      if (size > largest.size()) {
        largest =
            new Finding(
                size,
                "the band from " + band + " to " + (band + 1) + " kHz " + step(change) + " dB");
      }
    }
    return largest;
  }

  private static String step(double change) {
    return (change > 0 ? "jumps " : "drops ") + Math.round(Math.abs(change));
  }
}
