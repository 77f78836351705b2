package org.splicebench.app.work;

import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import org.splicebench.InputException;

/** Puts a failure into words. */
public final class Failures {
  private Failures() {}

  /** One line for the user. Set {@code SPLICEBENCH_DEBUG} to get stack traces too. */
  @SuppressWarnings("CatchAndPrintStackTrace")
  public static String explain(Throwable failure) {
    if (System.getenv("SPLICEBENCH_DEBUG") != null) {
      failure.printStackTrace();
    }
    if (failure instanceof InputException e) {
      return e.explanation();
    }
    if (failure instanceof CancellationException) {
      return "Cancelled.";
    }
    if (failure instanceof InvalidPathException e) {
      return e.getInput() + ": not a valid path on this system (" + e.getReason() + ").";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.";
    }
    return "Internal error ("
        + failure
        + "). Please report it, with the output when SPLICEBENCH_DEBUG=1 is set.";
  }
}
