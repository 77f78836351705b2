package org.splicebench.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.io.Chunks.Chunk;
import org.splicebench.io.PcmLayout.Coding;

/** WAVE in RIFF, RIFX and RF64. The JDK reads only the first, and only if its sizes are right. */
final class WavFormat implements SoundFormat {
  private static final int EXTENSIBLE = 0xFFFE;

  /** Writers to a pipe put a size near 2 or 4 GB in place of the one that they cannot know. */
  private static final long PLACEHOLDER_MASK = 0x7FF00000L;

  @Override
  public boolean recognises(String head) {
    return Stream.of("RIFF", "RIFX", "RF64", "BW64").anyMatch(head::startsWith)
        && head.startsWith("WAVE", 8);
  }

  @Override
  public void read(Bytes in, SoundBuilder out) throws IOException {
    ByteOrder order = in.text(0, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Chunks chunks = new Chunks(in, order);
    Chunk format = chunks.require("fmt ", "the sampling rate");
    ByteBuffer fields = chunks.content(format, 16);
    int channels = fields.getChar(2);
    int bits = fields.getChar(14);
    int tag =
        fields.getChar(0) == EXTENSIBLE ? subformat(chunks.content(format, 28)) : fields.getChar(0);
    // The block size tells 24 bits in three bytes from 24 in four, unless it is nonsense.
    int needed = (bits + 7) / 8;
    int block = fields.getChar(12);
    int width = bits == 24 && block == 4 * channels ? 4 : needed;
    PcmLayout layout = new PcmLayout(coding(in, tag, width), width, order);
    if (!layout.valid()) {
      throw in.damaged(
          format.start() + 14, "samples cannot have " + bits + " bits in this encoding");
    }
    out.begin((double) Integer.toUnsignedLong(fields.getInt(4)), channels, layout.bits());
    if (block != width * channels) {
      out.warn(
          "its block size, " + block + ", does not fit its channels and bits, and is ignored.");
    }
    Chunk data = chunks.require("data", "the samples");
    layout.decode(in, data.start(), length(in, chunks, data, out), out);
  }

  private static int subformat(ByteBuffer fields) {
    int code = fields.getInt(24);
    // In RIFX, some writers swap only the first two bytes of the GUID.
    return code >>> 16 == 0 ? code : code >>> 16;
  }

  private static long length(Bytes in, Chunks chunks, Chunk data, SoundBuilder out)
      throws IOException {
    long size = data.size();
    Optional<Chunk> sizes = chunks.find("ds64");
    if (size == Chunks.UNKNOWN_SIZE && sizes.isPresent()) {
      size = chunks.content(sizes.get(), 16).getLong(8);
    }
    long rest = in.size() - data.start();
    if (size < 0
        || (size == 0 && rest > 0 && !chunks.startsAt(data.start()))
        || (size > rest && (size & PLACEHOLDER_MASK) == PLACEHOLDER_MASK)) {
      out.warn("its length was never filled in, so it is read to its end.");
      return rest;
    }
    long end = data.start() + size;
    if (rest - size > 1024
        && !chunks.startsAt(end)
        && !chunks.startsAt(end + 1)
        && !in.text(end, 3).matches("ID3|TAG")) {
      out.warn(
          (rest - size) + " bytes follow the samples that its header declares, and are not read.");
    }
    return size;
  }

  private static Coding coding(Bytes in, int tag, int width) {
    return switch (tag) {
      case 1 -> width == 1 ? Coding.UNSIGNED : Coding.SIGNED;
      case 3 -> Coding.FLOAT;
      case 6 -> Coding.A_LAW;
      case 7 -> Coding.MU_LAW;
      default ->
          throw in.fault(
              "its \"fmt\" chunk names a compressed encoding ("
                  + Map.of(2, "ADPCM", 0x11, "IMA ADPCM", 0x31, "GSM", 0x55, "MP3")
                      .getOrDefault(tag, "number " + tag)
                  + "), which is not read. Save it again as PCM WAV.");
    };
  }
}
