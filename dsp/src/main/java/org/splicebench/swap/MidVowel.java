package org.splicebench.swap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * What is compared at the middle of a vowel.
 *
 * @param f0Hz 0 if unvoiced
 * @param mfcc c₁ … c₁₃ as the only row, averaged over the pitch periods of 25 ms
 */
record MidVowel(double f0Hz, double powerDb, Frames mfcc) {
  static final int COEFFICIENTS = 13;
  private static final double REACH_SECONDS = 0.0125;

  static MidVowel of(WordToken word) {
    Analysis analysis = word.recording().analysis();
    double seconds = word.vowelLabel().middleSeconds();
    int first = analysis.marks().nearest(seconds - REACH_SECONDS);
    int last = analysis.marks().nearest(seconds + REACH_SECONDS);
    double[] mean = new double[COEFFICIENTS];
    IntStream.rangeClosed(first, last)
        .forEach(
            mark ->
                Vectors.accumulate(
                    mean,
                    1.0 / (last - first + 1),
                    Arrays.copyOf(analysis.mfcc().row(mark), COEFFICIENTS)));
    int mark = analysis.marks().nearest(seconds);
    return new MidVowel(
        analysis.marks().f0Hz(mark),
        analysis.powerDb().get(mark, 0),
        Frames.of(List.of(mean), COEFFICIENTS));
  }
}
