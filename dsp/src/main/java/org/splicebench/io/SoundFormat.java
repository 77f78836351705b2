package org.splicebench.io;

import java.io.IOException;
import java.nio.file.Path;

/** A reader of one kind of sound file. */
interface SoundFormat {
  /** Whether a file that begins with these bytes (as Latin-1 text) is of this kind. */
  boolean recognises(String head);

  Sound read(Path file) throws IOException;
}
