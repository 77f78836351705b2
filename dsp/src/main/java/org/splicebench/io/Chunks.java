package org.splicebench.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The chunks of a RIFF or IFF file, which follow its 12-byte header in any order. */
final class Chunks {
  static final int FIRST = 12;
  static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
  private static final int MOST = 100_000;
  private static final Pattern NAME = Pattern.compile("[\\w(][ -~]{3}");

  /** Where a chunk's content starts, and the size that it declares. */
  record Chunk(long start, long size) {}

  private final Bytes in;
  private final ByteOrder order;
  private final Map<String, Chunk> found = new HashMap<>();

  Chunks(Bytes in, ByteOrder order) throws IOException {
    this.in = in;
    this.order = order;
    long at = FIRST;
    for (int count = 0; count < MOST && at + 8 <= in.size(); count++) {
      Chunk chunk = new Chunk(at + 8, sizeAt(at));
      found.putIfAbsent(in.text(at, 4), chunk);
      long end = chunk.start() + chunk.size();
      // An odd chunk should be padded, but some writers leave the byte out.
      at = chunk.size() % 2 == 1 && (startsAt(end + 1) || !named(end)) ? end + 1 : end;
    }
  }

  Optional<Chunk> find(String name) {
    return Optional.ofNullable(found.get(name));
  }

  Chunk require(String name, String holding) {
    return find(name)
        .orElseThrow(
            () ->
                in.damaged(
                    FIRST,
                    "no \"" + name.strip() + "\" chunk follows, which would hold " + holding));
  }

  /** The start of a chunk's content, of which there must be {@code least} bytes. */
  ByteBuffer content(Chunk chunk, int least) throws IOException {
    ByteBuffer content = in.at(chunk.start(), (int) Math.min(chunk.size(), 64)).order(order);
    if (content.limit() < least) {
      throw in.damaged(chunk.start(), "the header is cut short");
    }
    return content;
  }

  /** Whether a whole chunk lies at this place. */
  boolean startsAt(long position) throws IOException {
    return position + 8 <= in.size()
        && named(position)
        && position + 8 + sizeAt(position) <= in.size();
  }

  private boolean named(long position) throws IOException {
    return NAME.matcher(in.text(position, 4)).matches();
  }

  private long sizeAt(long position) throws IOException {
    return Integer.toUnsignedLong(in.at(position + 4, 4).order(order).getInt());
  }
}
