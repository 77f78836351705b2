package org.splicebench.api;

import java.io.PrintWriter;
import java.util.List;

/** What a plugin adds to the command line, as in {@code splicebench NAME ARGUMENTS}. */
public record Subcommand(String name, String description, Action action) {
  /** The work of a subcommand. It may have no display. */
  @FunctionalInterface
  public interface Action {
    /**
     * Prints results to {@code out} and warnings to {@code err}, and returns the exit status: 0
     * done, 2 bad usage.
     *
     * @throws org.splicebench.InputException for bad input, which gives status 1
     */
    int run(List<String> arguments, PrintWriter out, PrintWriter err);
  }
}
