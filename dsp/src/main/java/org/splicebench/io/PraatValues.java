package org.splicebench.io;

import org.splicebench.InputException;

/** The values of a Praat file, in text or in binary. {@code what} names the value in an error. */
interface PraatValues {
  double number(String what);

  int count(String what);

  /** The name of a class of object. */
  String kind(String what);

  String string(String what);

  /** Whether an optional part is there. */
  boolean exists();

  /** Passes over items that follow those that a tier declared, and returns how many there were. */
  int skipSurplus(boolean points);

  /** Whether any value is left. */
  boolean hasMore();

  /** The line or byte that has been reached. */
  String place();

  InputException fault(String problem);
}
