package org.splicebench.io;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import org.splicebench.InputException;

/** The values of a binary Praat file, which are big-endian. */
final class PraatBinary implements PraatValues {
  static final String SIGNATURE = "ooBinaryFile";

  /** In place of a string's length: UTF-16 follows, after the real length. */
  private static final int WIDE = 0xFFFF;

  private final Path file;
  private final ByteBuffer in;

  PraatBinary(Path file, byte[] bytes) {
    this.file = file;
    in = ByteBuffer.wrap(bytes).position(SIGNATURE.length());
  }

  @Override
  public double number(String what) {
    double value = need(Double.BYTES, what).getDouble();
    if (!Double.isFinite(value)) {
      throw fault(what + " is not a number");
    }
    return value + 0.0;
  }

  @Override
  public int count(String what) {
    int count = need(Integer.BYTES, what).getInt();
    if (count < 0 || count > in.remaining()) {
      throw fault(what + " cannot be " + count);
    }
    return count;
  }

  @Override
  public String kind(String what) {
    return narrow(need(1, what).get() & 0xFF, what);
  }

  @Override
  public String string(String what) {
    int length = need(2, what).getChar();
    if (length != WIDE) {
      return narrow(length, what);
    }
    StringBuilder text = new StringBuilder();
    // The length counts characters, some of which take two units.
    for (int left = need(2, what).getChar(); left > 0; ) {
      char unit = need(2, what).getChar();
      text.append(unit);
      left -= Character.isHighSurrogate(unit) ? 0 : 1;
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  @Override
  public boolean exists() {
    return need(1, "the tiers").get() != 0;
  }

  @Override
  public int skipSurplus(boolean points) {
    return 0;
  }

  @Override
  public boolean hasMore() {
    return in.hasRemaining();
  }

  @Override
  public String place() {
    return "byte " + in.position();
  }

  @Override
  public InputException fault(String problem) {
    return InputException.in(file, place() + ": " + problem + ". Save it again from Praat.");
  }

  private String narrow(int length, String what) {
    byte[] bytes = new byte[length];
    need(length, what).get(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private ByteBuffer need(int bytes, String what) {
    if (in.remaining() < bytes) {
      throw fault("the file ends where " + what + " should be");
    }
    return in;
  }
}
