package org.splicebench.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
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
  public Sound read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    try {
      FLACDecoder decoder = new FLACDecoder(withoutTags(bytes));
      decoder.readMetadata();
      return decode(file, decoder, bytes.length);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(file + ": the FLAC data is damaged. Replace the file.", e);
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

  private static Sound decode(Path file, FLACDecoder decoder, int fileSize) throws IOException {
    StreamInfo info = decoder.getStreamInfo();
    int rate = SoundFiles.checkedRate(file, info.getSampleRate());
    float scale = 1f / (1L << (info.getBitsPerSample() - 1));
    // The header's length is only a hint, so that a false one allocates nothing large.
    float[][] channels =
        new float[info.getChannels()][(int) Math.min(info.getTotalSamples(), 4L * fileSize)];
    int frames = 0;
    for (Frame frame; (frame = decoder.readNextFrame()) != null; ) {
      int count = frame.header.blockSize;
      for (int c = 0; c < channels.length; c++) {
        if (frames + count > channels[c].length) {
          channels[c] = Arrays.copyOf(channels[c], Math.multiplyExact(frames + count, 2));
        }
        int[] block = decoder.getChannelData()[c].getOutput();
        for (int i = 0; i < count; i++) {
          channels[c][frames + i] = block[i] * scale;
        }
      }
      frames += count;
    }
    if (decoder.getBadFrames() > 0 || frames < info.getTotalSamples()) {
      throw InputException.in(
          file,
          "the FLAC data is damaged or cut short ("
              + frames
              + " of "
              + info.getTotalSamples()
              + " samples were read). Replace the file.");
    }
    return Sound.of(channels, frames, rate, info.getBitsPerSample());
  }
}
