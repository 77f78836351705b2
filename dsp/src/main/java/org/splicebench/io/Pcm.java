package org.splicebench.io;

import javax.sound.sampled.AudioFormat;
import org.splicebench.signal.Audio;

/** Converts between samples and interleaved linear PCM bytes. */
public final class Pcm {
  private Pcm() {}

  /** The signed little-endian mono format that {@link #encode} writes. */
  public static AudioFormat format(int rate, int bits) {
    return new AudioFormat((float) rate, bits, 1, true, false);
  }

  /** Signed little-endian samples of 16 or 24 bits, rounded, and clipped at full scale. */
  public static byte[] encode(Audio audio, int bits) {
    int width = bits / 8;
    int fullScale = 1 << (bits - 1);
    byte[] bytes = new byte[audio.length() * width];
    int at = 0;
    for (float sample : audio.samples()) {
      int value = Math.max(-fullScale, Math.min(fullScale - 1, Math.round(sample * fullScale)));
      for (int b = 0; b < width; b++) {
        bytes[at++] = (byte) (value >> (8 * b));
      }
    }
    return bytes;
  }

  static float[][] decode(byte[] bytes, AudioFormat format) {
    int width = format.getFrameSize() / format.getChannels();
    boolean floating = format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
    if (floating ? width != 4 && width != 8 : width < 1 || width > 4) {
      throw new IllegalArgumentException("Samples of " + width + " bytes");
    }
    long signFlip =
        format.getEncoding().equals(AudioFormat.Encoding.PCM_UNSIGNED) ? Long.MIN_VALUE : 0;
    boolean bigEndian = format.isBigEndian();
    float[][] channels = new float[format.getChannels()][bytes.length / format.getFrameSize()];
    int at = 0;
    for (int frame = 0; frame < channels[0].length; frame++) {
      for (float[] channel : channels) {
        long word = 0;
        for (int b = 0; b < width; b++) {
          word |= (bytes[at + (bigEndian ? b : width - 1 - b)] & 0xFFL) << (56 - 8 * b);
        }
        at += width;
        channel[frame] = floating ? floatOf(word, width) : (word ^ signFlip) * 0x1p-63f;
      }
    }
    return channels;
  }

  private static float floatOf(long word, int width) {
    float value =
        width == 4
            ? Float.intBitsToFloat((int) (word >> 32))
            : (float) Double.longBitsToDouble(word);
    return Float.isFinite(value) ? value : 0;
  }
}
