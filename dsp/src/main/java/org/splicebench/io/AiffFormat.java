package org.splicebench.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.splicebench.io.Chunks.Chunk;
import org.splicebench.io.PcmLayout.Coding;

/** AIFF and AIFF-C. The JDK misreads little-endian, float and A-law samples. */
final class AiffFormat implements SoundFormat {
  @Override
  public boolean recognises(String head) {
    return head.startsWith("FORM") && (head.startsWith("AIFF", 8) || head.startsWith("AIFC", 8));
  }

  @Override
  public void read(Bytes in, SoundBuilder out) throws IOException {
    Chunks chunks = new Chunks(in, ByteOrder.BIG_ENDIAN);
    Chunk common = chunks.require("COMM", "the sampling rate");
    ByteBuffer fields = chunks.content(common, 18);
    String kind =
        in.text(8, 4).equals("AIFC") && fields.limit() >= 22
            ? in.text(common.start() + 18, 4)
            : "NONE";
    PcmLayout layout = layout(in, kind, (fields.getChar(6) + 7) / 8);
    if (!layout.valid()) {
      throw in.damaged(
          common.start() + 6, "samples cannot have " + (int) fields.getChar(6) + " bits");
    }
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading 1.
    out.begin(
        Math.scalb((double) (fields.getLong(10) >>> 1), fields.getShort(8) - 16383 - 62),
        fields.getChar(0),
        layout.bits());
    long declared = Integer.toUnsignedLong(fields.getInt(2)) * layout.width() * out.channels();
    if (declared == 0 && chunks.find("SSND").isEmpty()) {
      return;
    }
    Chunk data = chunks.require("SSND", "the samples");
    long start =
        data.start()
            + 8
            + Integer.toUnsignedLong(chunks.content(new Chunk(data.start(), 8), 8).getInt(0));
    long stored = (data.size() < 8 ? in.size() : data.start() + data.size()) - start;
    if (declared == 0 && start < in.size() && !chunks.startsAt(start)) {
      out.warn("its length was never filled in, so it is read to its end.");
      declared = data.size() <= 8 ? in.size() - start : Math.min(stored, in.size() - start);
    } else if (stored < declared) {
      out.warn("its \"SSND\" chunk holds fewer samples than its header declares.");
      declared = stored;
    }
    layout.decode(in, start, declared, out);
  }

  private static PcmLayout layout(Bytes in, String kind, int width) {
    ByteOrder big = ByteOrder.BIG_ENDIAN;
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "none", "twos" -> new PcmLayout(Coding.SIGNED, width, big);
      case "sowt" -> new PcmLayout(Coding.SIGNED, width, ByteOrder.LITTLE_ENDIAN);
      case "raw " -> new PcmLayout(Coding.UNSIGNED, width, big);
      case "in24" -> new PcmLayout(Coding.SIGNED, 3, big);
      case "in32" -> new PcmLayout(Coding.SIGNED, 4, big);
      case "42ni" -> new PcmLayout(Coding.SIGNED, 3, ByteOrder.LITTLE_ENDIAN);
      case "23ni" -> new PcmLayout(Coding.SIGNED, 4, ByteOrder.LITTLE_ENDIAN);
      case "fl32" -> new PcmLayout(Coding.FLOAT, 4, big);
      case "fl64" -> new PcmLayout(Coding.FLOAT, 8, big);
      case "alaw" -> new PcmLayout(Coding.A_LAW, 1, big);
      case "ulaw" -> new PcmLayout(Coding.MU_LAW, 1, big);
      default ->
          throw in.fault(
              "its \"COMM\" chunk names the compression "
                  + Quoted.of(kind)
                  + ", which is not read. Save it again uncompressed.");
    };
  }
}
