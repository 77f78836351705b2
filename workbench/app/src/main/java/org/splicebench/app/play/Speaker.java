package org.splicebench.app.play;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Opens the line that sound is played through. */
@FunctionalInterface
public interface Speaker {
  /** The system's default device, with a tenth of a second of buffer. */
  Speaker SYSTEM =
      format -> {
        try {
          SourceDataLine line = AudioSystem.getSourceDataLine(format);
          line.open(format, format.getFrameSize() * (int) (format.getFrameRate() / 10));
          return line;
        } catch (IllegalArgumentException e) {
          // This is how Java Sound says that there is no device.
          throw (LineUnavailableException) new LineUnavailableException("no device").initCause(e);
        }
      };

  SourceDataLine open(AudioFormat format) throws LineUnavailableException;
}
