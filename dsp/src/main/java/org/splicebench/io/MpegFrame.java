package org.splicebench.io;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The place and the header of one frame of MPEG audio, layer II or III. */
record MpegFrame(int start, int length, int rate, int channels, int samples, int sideInfoEnd) {
  private static final int[] RATES = {44_100, 48_000, 32_000};
  private static final int[] KBITS_2 = {
    32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384
  };
  private static final int[] KBITS_3 = {
    32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320
  };
  private static final int[] KBITS_LOW_RATE = {
    8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160
  };

  /** The frame whose header lies here, whether or not all of it is there. */
  static Optional<MpegFrame> at(byte[] bytes, int start) {
    if (start > bytes.length - 4 || bytes[start] != -1) {
      return Optional.empty();
    }
    int header = ByteBuffer.wrap(bytes).getInt(start);
    int version = (header >> 19) & 3;
    int layer = 4 - ((header >> 17) & 3);
    int bitRate = (header >> 12) & 15;
    int rateIndex = (header >> 10) & 3;
    if (header >> 21 != -1
        || version == 1
        || layer < 2
        || layer > 3
        || bitRate % 15 == 0
        || rateIndex == 3) {
      return Optional.empty();
    }
    boolean full = version == 3;
    int rate = RATES[rateIndex] / (full ? 1 : version == 2 ? 2 : 4);
    int samples = full || layer == 2 ? 1152 : 576;
    int kbits = (!full ? KBITS_LOW_RATE : layer == 2 ? KBITS_2 : KBITS_3)[bitRate - 1];
    int channels = ((header >> 6) & 3) == 3 ? 1 : 2;
    int sideInfo = full ? (channels == 1 ? 17 : 32) : (channels == 1 ? 9 : 17);
    return Optional.of(
        new MpegFrame(
            start,
            125 * samples * kbits / rate + ((header >> 9) & 1),
            rate,
            channels,
            samples,
            start + 4 + sideInfo));
  }

  int end() {
    return start + length;
  }

  boolean sameStream(MpegFrame other) {
    return rate == other.rate && channels == other.channels && samples == other.samples;
  }
}
