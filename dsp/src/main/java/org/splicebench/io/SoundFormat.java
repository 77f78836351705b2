package org.splicebench.io;

import java.io.IOException;

/** A reader of one kind of sound file. */
interface SoundFormat {
  /** Whether a file that begins with these bytes (as Latin-1 text) is of this kind. */
  boolean recognises(String head);

  void read(Bytes in, SoundBuilder out) throws IOException;
}
