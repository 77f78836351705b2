package org.splicebench.io;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.splicebench.InputException;

/** Ogg Vorbis, decoded by JOrbis. */
final class VorbisFormat implements SoundFormat {
  private static final int HEADERS = 3;

  /** Stands in for the tags, whose lengths the library would trust. */
  private static final byte[] NO_TAGS =
      "\3vorbis\0\0\0\0\0\0\0\0\1".getBytes(StandardCharsets.ISO_8859_1);

  @Override
  public boolean recognises(String head) {
    return head.startsWith("OggS");
  }

  @Override
  public void read(Bytes in, SoundBuilder out) throws IOException {
    String head = in.text(0, 64);
    if (!head.contains("\1vorbis")) {
      throw in.fault(
          "this Ogg file holds "
              + (head.contains("OpusHead") ? "Opus" : "something else")
              + ", not Vorbis. Convert it to WAV or FLAC.");
    }
    byte[] bytes = in.all();
    try {
      new Decoding(in, out).run(bytes);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw damaged(in, out);
    }
  }

  private static InputException damaged(Bytes in, SoundBuilder out) {
    return in.fault(
        "sample " + out.frames() + ": the Ogg Vorbis data is damaged. Replace the file.");
  }

  private static final class Decoding {
    private final Bytes in;
    private final SoundBuilder out;
    private final Info info = new Info();
    private final Comment tags = new Comment();
    private final DspState state = new DspState();
    private final Block block = new Block(state);
    private int packets;

    Decoding(Bytes in, SoundBuilder out) {
      this.in = in;
      this.out = out;
      info.init();
      tags.init();
    }

    void run(byte[] bytes) {
      SyncState pages = new SyncState();
      int at = pages.buffer(bytes.length);
      System.arraycopy(bytes, 0, pages.data, at, bytes.length);
      pages.wrote(bytes.length);
      StreamState stream = new StreamState();
      Page page = new Page();
      while (pages.pageout(page) != 0) {
        if (packets == 0) {
          stream.init(page.serialno());
        }
        if (stream.pagein(page) == 0) {
          take(stream);
          if (page.eos() != 0 && packets >= HEADERS) {
            out.trim(0, page.granulepos() < 0 ? Long.MAX_VALUE : page.granulepos());
            if (pages.pageout(page) > 0) {
              out.warn("it holds several streams, of which only the first is read.");
            }
            return;
          }
        }
      }
      if (out.frames() == 0) {
        throw damaged(in, out);
      }
      out.warn("it is cut short: it ends without its last page, at sample " + out.frames() + ".");
    }

    private void take(StreamState stream) {
      Packet packet = new Packet();
      for (int status; (status = stream.packetout(packet)) != 0; packets++) {
        if (status < 0) {
          throw damaged(in, out);
        }
        if (packets < HEADERS) {
          header(packet);
        } else {
          sound(packet);
        }
      }
    }

    private void header(Packet packet) {
      if (packets == 1) {
        packet.packet_base = NO_TAGS;
        packet.packet = 0;
        packet.bytes = NO_TAGS.length;
      }
      if (info.synthesis_headerin(tags, packet) < 0) {
        throw damaged(in, out);
      }
      if (packets == HEADERS - 1) {
        out.begin(info.rate, info.channels, 16);
        state.synthesis_init(info);
        block.init(state);
      }
    }

    private void sound(Packet packet) {
      if (block.synthesis(packet) == 0) {
        state.synthesis_blockin(block);
      }
      float[][][] ready = new float[1][][];
      int[] from = new int[info.channels];
      for (int count;
          (count = state.synthesis_pcmout(ready, from)) > 0;
          state.synthesis_read(count)) {
        int first = out.extend(count);
        for (int c = 0; c < info.channels; c++) {
          if (out.keeps(c)) {
            System.arraycopy(ready[0][c], from[c], out.channel(c), first, count);
          }
        }
      }
    }
  }
}
