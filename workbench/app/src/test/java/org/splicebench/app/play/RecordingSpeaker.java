package org.splicebench.app.play;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;

/**
 * A stand-in for the sound device that keeps what each line was given, and takes it in real time.
 */
public final class RecordingSpeaker implements Speaker {
  private final List<byte[]> finished = new CopyOnWriteArrayList<>();

  /** The bytes of each playing that has ended. */
  public List<byte[]> finished() {
    return finished;
  }

  @Override
  public SourceDataLine open(AudioFormat format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    return (SourceDataLine)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SourceDataLine.class},
            (proxy, method, args) ->
                switch (method.getName()) {
                  case "write" -> {
                    Thread.sleep(
                        (long)
                            (1000.0
                                * (int) args[2]
                                / format.getFrameSize()
                                / format.getFrameRate()));
                    bytes.write((byte[]) args[0], (int) args[1], (int) args[2]);
                    yield args[2];
                  }
                  case "getLongFramePosition" -> (long) bytes.size() / format.getFrameSize();
                  case "close" -> bytes.size() > 0 && finished.add(bytes.toByteArray());
                  default -> null;
                });
  }
}
