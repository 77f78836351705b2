package org.splicebench.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.splicebench.vocoder.Envelope;

class FusionTest {
  @Property(tries = 40, seed = "1")
  void theBandedSolutionIsTheDenseLeastSquaresOne(@ForAll long seed) {
    Random random = new Random(seed);
    int frames = 3 + random.nextInt(6);
    int width = 3 + random.nextInt(5);
    double d1 = 80 * random.nextDouble();
    double c = 0.05 * random.nextDouble();
    double[][] f =
        Stream.generate(
                () ->
                    IntStream.range(0, width)
                        .mapToDouble(j -> 0.2 * (j + 0.8 * random.nextDouble()))
                        .toArray())
            .limit(frames)
            .toArray(double[][]::new);
    double[][] d =
        Stream.generate(() -> random.doubles(width, -0.05, 0.05).toArray())
            .limit(frames - 1)
            .toArray(double[][]::new);
    // One row for each squared term of equation 2; a huge weight holds the first and last frames.
    Terms terms = new Terms(frames * width);
    for (int i = 0; i < frames; i++) {
      for (int j = 0; j < width; j++) {
        int at = i * width + j;
        terms.add(at, -1, i == 0 || i == frames - 1 ? 1e12 : 1, f[i][j]);
        if (i < frames - 1) {
          terms.add(at + width, at, d1, d[i][j]);
        }
        if (j < width - 2) {
          terms.add(at + 1, at, c / Math.pow(f[i][j + 1] - f[i][j], 2), f[i][j + 1] - f[i][j]);
        }
      }
    }
    assertThat(Stream.of(Fusion.solve(f, d, d1, c)).flatMapToDouble(Arrays::stream).toArray())
        .containsExactly(terms.solve(), within(1e-7));
  }

  private static final class Terms {
    private final int size;
    private final List<double[]> rows = new ArrayList<>();
    private final DoubleStream.Builder wanted = DoubleStream.builder();

    Terms(int size) {
      this.size = size;
    }

    void add(int plus, int minus, double weight, double value) {
      double[] row = new double[size];
      row[plus] = Math.sqrt(weight);
      if (minus >= 0) {
        row[minus] = -Math.sqrt(weight);
      }
      rows.add(row);
      wanted.add(Math.sqrt(weight) * value);
    }

    double[] solve() {
      return new QRDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)))
          .getSolver()
          .solve(new ArrayRealVector(wanted.build().toArray()))
          .toArray();
    }
  }

  @Property(tries = 100, seed = "2")
  void anEnvelopesLsfsAreOrderedWhateverItIsGiven(@ForAll long seed) {
    double[] lsfs =
        Arrays.copyOf(new Envelope(new Random(seed).doubles(17, -1, 4).toArray()).vector(), 16);
    assertThat(lsfs).isSorted().doesNotHaveDuplicates();
    assertThat(new double[] {0, lsfs[0], lsfs[15], Math.PI}).isSorted().doesNotHaveDuplicates();
  }
}
