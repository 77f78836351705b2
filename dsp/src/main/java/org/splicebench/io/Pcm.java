package org.splicebench.io;

import javax.sound.sampled.AudioFormat;
import org.splicebench.signal.Audio;

/** Converts samples to linear PCM bytes. */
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
}
