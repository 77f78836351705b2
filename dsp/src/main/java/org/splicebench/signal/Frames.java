package org.splicebench.signal;

import java.util.Arrays;
import java.util.List;

/** Feature vectors of one length, a row for each frame, in one flat array. */
public final class Frames {
  private final float[] values;
  private final int width;

  /** Rows of zeros, to be filled by {@link #set}. */
  public Frames(int rows, int width) {
    this(new float[Math.multiplyExact(rows, width)], width);
  }

  public Frames(float[] values, int width) {
    this.values = values;
    this.width = width;
  }

  public static Frames of(List<double[]> rows, int width) {
    Frames frames = new Frames(rows.size(), width);
    for (int row = 0; row < rows.size(); row++) {
      frames.set(row, rows.get(row));
    }
    return frames;
  }

  /** The rows of all the parts, one part after another. */
  public static Frames concatenate(List<Frames> parts, int width) {
    Frames all = new Frames(parts.stream().mapToInt(Frames::rows).sum(), width);
    int at = 0;
    for (Frames part : parts) {
      System.arraycopy(part.values, 0, all.values, at, part.values.length);
      at += part.values.length;
    }
    return all;
  }

  public int rows() {
    return values.length / width;
  }

  public int width() {
    return width;
  }

  /** The shared array, row after row. */
  public float[] values() {
    return values;
  }

  public float get(int row, int column) {
    return values[row * width + column];
  }

  public double[] row(int row) {
    double[] copy = new double[width];
    for (int i = 0; i < width; i++) {
      copy[i] = values[row * width + i];
    }
    return copy;
  }

  public void set(int row, double[] vector) {
    for (int i = 0; i < width; i++) {
      values[row * width + i] = (float) vector[i];
    }
  }

  /** A copy of the rows from {@code from} up to {@code to}, as far as there are any. */
  public Frames between(int from, int to) {
    int first = Math.max(0, Math.min(rows(), from));
    return new Frames(
        Arrays.copyOfRange(values, first * width, Math.max(first, Math.min(rows(), to)) * width),
        width);
  }

  /** A copy of the chosen rows, in the order given. */
  public Frames select(int[] rows) {
    Frames chosen = new Frames(rows.length, width);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(values, rows[i] * width, chosen.values, i * width, width);
    }
    return chosen;
  }
}
