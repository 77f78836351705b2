package org.splicebench.app;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.splicebench.app.cli.RootCommand;
import org.splicebench.corpus.AnalysisCache;

/** Runs a subcommand, or opens the window. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    // Libraries that print must not get among the results.
    System.setOut(System.err);
    int status = RootCommand.run(args, AnalysisCache.standard(), out, err);
    // With status 0 the window, if one was opened, keeps the program alive.
    if (status != 0) {
      System.exit(status);
    }
  }
}
