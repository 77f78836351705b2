package org.splicebench.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Arrays of numbers as bytes, closed by a checksum: the form in which analyses are cached. */
public final class Packed {
  private Packed() {}

  /** Collects arrays. */
  public static final class Writer {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public void floats(float[] values) {
      add(values.length, block -> block.asFloatBuffer().put(values));
    }

    public void doubles(double[] values) {
      add(2 * values.length, block -> block.asDoubleBuffer().put(values));
    }

    public void ints(int... values) {
      add(values.length, block -> block.asIntBuffer().put(values));
    }

    public void text(String text) {
      ints(text.codePoints().toArray());
    }

    public byte[] toBytes() {
      byte[] all = Arrays.copyOf(bytes.toByteArray(), bytes.size() + 4);
      littleEndian(all).putInt(bytes.size(), checksum(all));
      return all;
    }

    private void add(int count, Consumer<ByteBuffer> fill) {
      byte[] block = new byte[4 + 4 * count];
      fill.accept(littleEndian(block).putInt(count));
      bytes.writeBytes(block);
    }
  }

  /** Hands the arrays back in the order they were written. */
  public static final class Reader {
    private final ByteBuffer bytes;

    private Reader(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    public float[] floats() {
      float[] values = new float[bytes.getInt()];
      bytes.asFloatBuffer().get(values);
      bytes.position(bytes.position() + 4 * values.length);
      return values;
    }

    public double[] doubles() {
      double[] values = new double[bytes.getInt() / 2];
      bytes.asDoubleBuffer().get(values);
      bytes.position(bytes.position() + 8 * values.length);
      return values;
    }

    public String text() {
      int[] letters = ints();
      return new String(letters, 0, letters.length);
    }

    public int[] ints() {
      int[] values = new int[bytes.getInt()];
      bytes.asIntBuffer().get(values);
      bytes.position(bytes.position() + 4 * values.length);
      return values;
    }
  }

  /** A reader, unless the bytes are damaged. */
  public static Optional<Reader> open(byte[] bytes) {
    boolean whole =
        bytes.length > 4 && littleEndian(bytes).getInt(bytes.length - 4) == checksum(bytes);
    return whole ? Optional.of(new Reader(littleEndian(bytes))) : Optional.empty();
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - 4);
    return (int) crc.getValue();
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
