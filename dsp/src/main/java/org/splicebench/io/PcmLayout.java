package org.splicebench.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How uncompressed samples are stored: their coding, their width in bytes and their byte order. */
record PcmLayout(Coding coding, int width, ByteOrder order) {
  private static final int BLOCK_BYTES = 1 << 18;

  enum Coding {
    SIGNED,
    UNSIGNED,
    FLOAT,
    A_LAW,
    MU_LAW
  }

  boolean valid() {
    return switch (coding) {
      case SIGNED, UNSIGNED -> width >= 1 && width <= 8;
      case FLOAT -> width == 4 || width == 8;
      case A_LAW, MU_LAW -> width == 1;
    };
  }

  int bits() {
    return coding == Coding.A_LAW || coding == Coding.MU_LAW ? 16 : 8 * width;
  }

  /**
   * Decodes the interleaved frames in {@code length} bytes from {@code start}, or those that are
   * there.
   */
  void decode(Bytes in, long start, long length, SoundBuilder out) throws IOException {
    int frameBytes = width * out.channels();
    long frames = Math.max(0, Math.min(length, in.size() - start)) / frameBytes;
    out.reserve(frames);
    int notFinite = 0;
    while (out.frames() < frames) {
      int count = (int) Math.min(BLOCK_BYTES / frameBytes, frames - out.frames());
      int first = out.extend(count);
      ByteBuffer block = in.at(start + (long) first * frameBytes, count * frameBytes).order(order);
      for (int c = 0; c < out.channels(); c++) {
        float[] channel = out.channel(c);
        if (coding == Coding.SIGNED && width == 2 && out.keeps(c)) {
          shorts(block, c, out.channels(), channel, first, count);
          continue;
        }
        for (int i = 0, kept = out.keeps(c) ? count : 0; i < kept; i++) {
          float value = sample(block, i * frameBytes + c * width);
          notFinite += Float.isFinite(value) ? 0 : 1;
          channel[first + i] = Float.isFinite(value) ? value : 0;
        }
      }
    }
    if (frames < length / frameBytes) {
      out.warnCutShort(length / frameBytes);
    }
    if (notFinite > 0) {
      out.warn(notFinite + " of its samples are not numbers, and are read as silence.");
    }
  }

  /** The commonest coding, in bulk. */
  private static void shorts(
      ByteBuffer block, int channel, int channels, float[] out, int first, int count) {
    short[] all = new short[count * channels];
    block.asShortBuffer().get(0, all);
    for (int i = 0; i < count; i++) {
      out[first + i] = all[i * channels + channel] * 0x1p-15f;
    }
  }

  private float sample(ByteBuffer block, int at) {
    return switch (coding) {
      case SIGNED -> word(block, at) * 0x1p-63f;
      case UNSIGNED -> (word(block, at) ^ Long.MIN_VALUE) * 0x1p-63f;
      case FLOAT -> width == 4 ? block.getFloat(at) : (float) block.getDouble(at);
      case A_LAW -> aLaw(block.get(at) ^ 0x55) * 0x1p-15f;
      case MU_LAW -> muLaw(~block.get(at)) * 0x1p-15f;
    };
  }

  /** The sample in the top bytes of a long. */
  private long word(ByteBuffer block, int at) {
    boolean big = order.equals(ByteOrder.BIG_ENDIAN);
    long word = 0;
    for (int b = 0; b < width; b++) {
      word |= (block.get(at + (big ? b : width - 1 - b)) & 0xFFL) << (56 - 8 * b);
    }
    return word;
  }

  /** ITU-T G.711: a sign, a segment of three bits and a step of four. */
  private static int aLaw(int code) {
    int segment = (code >> 4) & 7;
    int step = 16 * (code & 15) + 8;
    int size = segment == 0 ? step : (step + 256) << (segment - 1);
    return (code & 0x80) == 0 ? -size : size;
  }

  private static int muLaw(int code) {
    int size = ((8 * (code & 15) + 132) << ((code >> 4) & 7)) - 132;
    return (code & 0x80) == 0 ? size : -size;
  }
}
