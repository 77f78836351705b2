package org.splicebench.app.play;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/** Opens the line that sound is recorded from. */
@FunctionalInterface
public interface Microphone {
  /** The system's default device. */
  Microphone SYSTEM =
      format -> {
        try {
          TargetDataLine line = AudioSystem.getTargetDataLine(format);
          line.open(format);
          return line;
        } catch (IllegalArgumentException | SecurityException e) {
          throw (LineUnavailableException) new LineUnavailableException("no device").initCause(e);
        }
      };

  TargetDataLine open(AudioFormat format) throws LineUnavailableException;
}
