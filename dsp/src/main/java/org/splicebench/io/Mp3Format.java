package org.splicebench.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.Obuffer;

/**
 * MP3, decoded by JLayer. The frames are found here, as the library loses those next to a tag, and
 * the delay that the encoder noted is taken off, so that labels made on the original still fit.
 */
final class Mp3Format implements SoundFormat {
  private static final int DECODER_DELAY = 529;

  /** The library fills its shared tables when its first decoder is made, with no lock. */
  private static final Object TABLES = new Object();

  /** What the encoder noted in a first frame that holds no sound. */
  private record Note(long frames, int delay, int padding) {}

  @Override
  public boolean recognises(String head) {
    byte[] bytes = head.getBytes(StandardCharsets.ISO_8859_1);
    int start = 0;
    while (start < bytes.length && bytes[start] == 0) {
      start++;
    }
    return confirmed(bytes, start).isPresent();
  }

  @Override
  public void read(Bytes in, SoundBuilder out) throws IOException {
    byte[] bytes = in.all();
    List<MpegFrame> frames = frames(in, bytes, out);
    MpegFrame first = frames.get(0);
    out.begin(first.rate(), first.channels(), 16);
    Optional<Note> note = note(bytes, first);
    List<MpegFrame> sounding = frames.subList(note.isPresent() ? 1 : 0, frames.size());
    out.reserve((long) sounding.size() * first.samples());
    decode(in, bytes, sounding, out);
    note.ifPresent(
        noted -> {
          long length = noted.frames() * first.samples() - noted.delay() - noted.padding();
          int delay = noted.delay() == 0 ? 0 : noted.delay() + DECODER_DELAY;
          out.trim(delay, noted.frames() == sounding.size() ? delay + length : Long.MAX_VALUE);
          if (noted.frames() > sounding.size() + 1) {
            out.warnCutShort(length);
          }
        });
  }

  /**
   * A header's bits occur by chance, so one counts only if another, or the end, follows its frame.
   */
  private static Optional<MpegFrame> confirmed(byte[] bytes, int start) {
    return MpegFrame.at(bytes, start)
        .filter(
            frame ->
                frame.end() == bytes.length
                    || MpegFrame.at(bytes, frame.end()).filter(frame::sameStream).isPresent());
  }

  private static List<MpegFrame> frames(Bytes in, byte[] bytes, SoundBuilder out) {
    List<MpegFrame> frames = new ArrayList<>();
    int expected = -1;
    boolean warned = false;
    for (int at = 0; at < bytes.length; at++) {
      MpegFrame frame =
          (at == expected ? MpegFrame.at(bytes, at) : confirmed(bytes, at)).orElse(null);
      if (frame == null
          || frame.end() > bytes.length
          || (!frames.isEmpty()
              && !frame.sameStream(frames.get(0))
              && confirmed(bytes, at).isEmpty())) {
        continue;
      }
      if (!frames.isEmpty() && !frame.sameStream(frames.get(0))) {
        throw in.damaged(at, "the MP3 stream changes its rate or its channels");
      }
      if (!frames.isEmpty() && at != expected && !warned) {
        out.warn(
            "byte " + expected + ": the MP3 stream is broken here, so what follows may be early.");
        warned = true;
      }
      frames.add(frame);
      expected = frame.end();
      at = expected - 1;
    }
    if (frames.isEmpty()) {
      throw in.damaged(0, "it holds no whole MP3 frame");
    }
    return frames;
  }

  private static Optional<Note> note(byte[] bytes, MpegFrame frame) {
    // Room to spare, so that a short frame reads as zeros.
    ByteBuffer in =
        ByteBuffer.allocate(200)
            .put(
                bytes,
                frame.sideInfoEnd(),
                Math.max(0, Math.min(200, frame.end() - frame.sideInfoEnd())));
    String text = new String(in.array(), StandardCharsets.ISO_8859_1);
    if (!text.startsWith("Xing") && !text.startsWith("Info")) {
      return text.contains("VBRI") ? Optional.of(new Note(0, 0, 0)) : Optional.empty();
    }
    int flags = in.getInt(4);
    int encoder = 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 0b100) == 0 ? 0 : 100);
    int gaps =
        text.substring(encoder, encoder + 4).matches("LAME|Lav[fc]") ? in.getInt(encoder + 20) : 0;
    return Optional.of(
        new Note(
            (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(in.getInt(8)),
            (gaps >> 12) & 0xFFF,
            gaps & 0xFFF));
  }

  private static void decode(Bytes in, byte[] bytes, List<MpegFrame> frames, SoundBuilder out) {
    ByteArrayOutputStream clean = new ByteArrayOutputStream(bytes.length);
    frames.forEach(frame -> clean.write(bytes, frame.start(), frame.length()));
    Bitstream stream = new Bitstream(new ByteArrayInputStream(clean.toByteArray()));
    Decoder decoder = new Decoder();
    Output output = new Output(out);
    decoder.setOutputBuffer(output);
    for (MpegFrame frame : frames) {
      Arrays.fill(output.next, out.extend(frame.samples()));
      try {
        Header header = Objects.requireNonNull(stream.readFrame());
        synchronized (frame.equals(frames.get(0)) ? TABLES : output) {
          decoder.decodeFrame(header, stream);
        }
        stream.closeFrame();
      } catch (JavaLayerException | RuntimeException e) {
        throw in.damaged(frame.start(), "an MP3 frame cannot be decoded");
      }
    }
  }

  /** Takes the decoder's samples before they are rounded to 16 bits. */
  private static final class Output extends Obuffer {
    private final SoundBuilder out;
    private final int[] next = new int[2];

    Output(SoundBuilder out) {
      this.out = out;
    }

    @Override
    public void appendSamples(int channel, float[] samples) {
      if (out.keeps(channel)) {
        for (int i = 0; i < 32; i++) {
          // The library's full scale is 32700.
          out.channel(channel)[next[channel]++] = samples[i] / 32_700;
        }
      }
    }

    @Override
    public void append(int channel, short value) {}

    @Override
    public void write_buffer(int value) {}

    @Override
    public void close() {}

    @Override
    public void clear_buffer() {}

    @Override
    public void set_stop_flag() {}
  }
}
