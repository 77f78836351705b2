package org.splicebench.app.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the program's own subcommands share. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class BuiltInCommand implements Callable<Integer> {
  @ParentCommand private RootCommand root;
  @Spec private CommandSpec spec;

  Terminal terminal() {
    return root.terminal();
  }

  ParameterException badUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
