package org.splicebench.cost;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.splicebench.InputException;
import org.splicebench.signal.Frames;

/**
 * One block's values at every cut of a corpus. A table that would crowd the heap lies in a scratch
 * file instead, which the system keeps in memory while there is room.
 */
final class CutTable {
  /** A fit has up to twelve tables, and the last few fits are kept. */
  private static final long MOST_HEAP_BYTES = Runtime.getRuntime().maxMemory() / 100;

  private final FloatBuffer values;
  private final int width;

  private CutTable(FloatBuffer values, int width) {
    this.values = values;
    this.width = width;
  }

  static CutTable of(Frames frames) {
    return new CutTable(FloatBuffer.wrap(frames.values()), frames.width());
  }

  /** Zeros. Any scratch file goes in the folder. */
  static CutTable empty(int rows, int width, Path folder) {
    return (long) Float.BYTES * rows * width > MOST_HEAP_BYTES
        ? mapped(rows, width, folder)
        : of(new Frames(rows, width));
  }

  static CutTable mapped(int rows, int width, Path folder) {
    long bytes = (long) Float.BYTES * rows * width;
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile(Files.createDirectories(folder), ".", ".table"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      // Written out, so that a full disk is an error now and not a crash later.
      ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
      while (file.position() < bytes) {
        file.write(zeros.clear());
      }
      return new CutTable(
          file.map(FileChannel.MapMode.READ_WRITE, 0, bytes)
              .order(ByteOrder.nativeOrder())
              .asFloatBuffer(),
          width);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
  }

  double[] row(int row) {
    double[] copy = new double[width];
    for (int i = 0; i < width; i++) {
      copy[i] = values.get(row * width + i);
    }
    return copy;
  }

  void set(int row, double[] vector) {
    for (int i = 0; i < width; i++) {
      values.put(row * width + i, (float) vector[i]);
    }
  }
}
