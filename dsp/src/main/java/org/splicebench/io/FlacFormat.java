package org.splicebench.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;
import org.splicebench.InputException;

/**
 * FLAC, frame by frame: the library's Java Sound adapter misreports lengths and refuses some files.
 */
final class FlacFormat implements SoundFormat {
  private static final int SIGNATURE_BYTES = 4;
  private static final int STREAM_INFO_BYTES = 34;

  @Override
  public boolean recognises(String head) {
    return head.startsWith("fLaC");
  }

  @Override
  public void read(Bytes in, SoundBuilder out) throws IOException {
    byte[] bytes = in.all();
    try {
      FLACDecoder decoder = new FLACDecoder(withoutTags(bytes));
      decoder.readMetadata();
      decode(in, decoder, out);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(in, out);
    }
  }

  /**
   * The stream info and the frames. The library trusts the lengths within other metadata, so it
   * gets none.
   */
  private static InputStream withoutTags(byte[] bytes) {
    int frames = SIGNATURE_BYTES;
    for (boolean last = false; !last; ) {
      int header = ByteBuffer.wrap(bytes).getInt(frames);
      last = header < 0;
      frames += 4 + (header & 0xFFFFFF);
    }
    byte[] head = Arrays.copyOf(bytes, SIGNATURE_BYTES + 4 + STREAM_INFO_BYTES);
    ByteBuffer.wrap(head).putInt(SIGNATURE_BYTES, Integer.MIN_VALUE | STREAM_INFO_BYTES);
    return new SequenceInputStream(
        new ByteArrayInputStream(head),
        new ByteArrayInputStream(bytes, frames, bytes.length - frames));
  }

  private static void decode(Bytes in, FLACDecoder decoder, SoundBuilder out) throws IOException {
    StreamInfo info = decoder.getStreamInfo();
    if (info.getBitsPerSample() > 24) {
      throw in.fault("FLAC of over 24 bits is not read. Save it as WAV.");
    }
    out.begin(info.getSampleRate(), info.getChannels(), info.getBitsPerSample());
    float scale = 1f / (1L << (info.getBitsPerSample() - 1));
    Faults faults = new Faults();
    decoder.addFrameListener(faults);
    long total = info.getTotalSamples();
    // The header's length is only a hint, so that a false one allocates nothing large.
    out.reserve(Math.min(total, 4 * in.size() / info.getChannels()));
    for (Frame frame;
        (total == 0 || out.frames() < total) && (frame = decoder.readNextFrame()) != null; ) {
      // A lost frame would move all that follows it away from its labels.
      if (faults.any || decoder.getBadFrames() > 0) {
        throw damaged(in, out);
      }
      int first = out.extend(frame.header.blockSize);
      for (int c = 0; c < out.channels(); c++) {
        int[] block = decoder.getChannelData()[c].getOutput();
        float[] channel = out.channel(c);
        for (int i = 0, count = out.keeps(c) ? frame.header.blockSize : 0; i < count; i++) {
          channel[first + i] = block[i] * scale;
        }
      }
    }
    if (total > 0 && out.frames() == 0) {
      throw damaged(in, out);
    }
    if (out.frames() < total) {
      out.warnCutShort(total);
    }
  }

  private static InputException damaged(Bytes in, SoundBuilder out) {
    return in.fault("sample " + out.frames() + ": the FLAC data is damaged. Replace the file.");
  }

  /**
   * The library puts silence in place of a frame whose checksum fails, and tells only its
   * listeners.
   */
  private static final class Faults implements FrameListener {
    private boolean any;

    @Override
    public void processMetadata(Metadata metadata) {}

    @Override
    public void processFrame(Frame frame) {}

    @Override
    public void processError(String message) {
      any = true;
    }
  }
}
