package org.splicebench.app.play;

import java.io.ByteArrayInputStream;
import javax.sound.sampled.TargetDataLine;
import org.splicebench.io.Pcm;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;

/** A microphone that hears one sound, and is then unplugged. */
public final class PlayedMicrophone {
  private PlayedMicrophone() {}

  public static Microphone of(Audio sound) {
    return format -> {
      ByteArrayInputStream bytes =
          new ByteArrayInputStream(
              Pcm.encode(Resampling.to((int) format.getSampleRate(), sound), 16));
      return (TargetDataLine)
          java.lang.reflect.Proxy.newProxyInstance(
              PlayedMicrophone.class.getClassLoader(),
              new Class<?>[] {TargetDataLine.class},
              (line, method, args) ->
                  switch (method.getName()) {
                    case "read" ->
                        Math.max(0, bytes.read((byte[]) args[0], (int) args[1], (int) args[2]));
                    case "getFormat" -> format;
                    default -> null;
                  });
    };
  }
}
