package org.splicebench.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.splicebench.InputException;

/** A file that is read in pieces, so that a long recording is never in memory twice. */
final class Bytes implements Closeable {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int ID3_HEADER = 10;

  private final Path file;
  private final SeekableByteChannel channel;
  private long origin;

  Bytes(Path file) throws IOException {
    this.file = file;
    channel = Files.newByteChannel(file);
  }

  /** Makes what follows any ID3 tags the start of the file. Returns whether there were some. */
  boolean skipTags() throws IOException {
    while (size() > ID3_HEADER && text(0, 3).equals("ID3")) {
      ByteBuffer header = at(0, ID3_HEADER);
      long length = 0;
      for (int i = 6; i < ID3_HEADER; i++) {
        length = length << 7 | (header.get(i) & 0x7F);
      }
      origin += length + ((header.get(5) & 0x10) == 0 ? 1L : 2L) * ID3_HEADER;
    }
    return origin > 0;
  }

  long size() throws IOException {
    return Math.max(0, channel.size() - origin);
  }

  /** As many of these bytes as the file holds, big-endian. */
  ByteBuffer at(long position, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate((int) Math.max(0, Math.min(count, size() - position)));
    if (buffer.hasRemaining()) {
      channel.position(origin + position);
    }
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException();
      }
    }
    return buffer.flip();
  }

  /** The same, as Latin-1 text. */
  String text(long position, int count) throws IOException {
    return new String(at(position, count).array(), StandardCharsets.ISO_8859_1);
  }

  byte[] all() throws IOException {
    if (size() > LARGEST_ARRAY) {
      throw fault("a compressed recording may be up to 2 GB. Divide it.");
    }
    return at(0, (int) size()).array();
  }

  InputException fault(String problem) {
    return InputException.in(file, problem);
  }

  InputException damaged(long position, String problem) {
    return fault("byte " + (origin + position) + ": " + problem + ". Save or copy the file again.");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
