package org.splicebench.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.api.Subcommand;
import org.splicebench.app.plugin.Plugins;
import org.splicebench.app.window.Launch;
import org.splicebench.app.work.Failures;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.io.UserFolders;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The program as a whole: with no subcommand it opens the window. */
@Command(
    name = "splicebench",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    version = "Splicebench 0.1.0",
    description =
        "See, hear and repair the joins in concatenative speech. With no command, opens the window.",
    subcommands = {
      InfoCommand.class,
      AnalyzeCommand.class,
      IndexCommand.class,
      SayCommand.class,
      RenderCommand.class,
      TextGridsCommand.class,
      AlignCommand.class,
      ParasitesCommand.class,
      SwapCommand.class,
      StatsCommand.class,
      EvaluateCommand.class
    })
public final class RootCommand implements Callable<Integer> {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  @Parameters(
      arity = "0..1",
      paramLabel = "SESSION|FOLDER|AUDIO",
      description = "A session, a folder of labelled recordings, or one recording.")
  private @Nullable Path opened;

  private final Terminal terminal;

  private RootCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the command line and returns its exit status. */
  public static int run(String[] args, AnalysisCache cache, PrintWriter out, PrintWriter err) {
    CommandLine line =
        new CommandLine(new RootCommand(new Terminal(cache, out, err)))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (e, all) -> {
          err.println(
              "splicebench: " + String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
          err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return BAD_USAGE;
        });
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          err.println("splicebench: " + Failures.explain(e));
          return BAD_INPUT;
        });
    try {
      if (args.length > 0
          && !line.getSubcommands().containsKey(args[0])
          && args[0].matches("[\\w-]+")) {
        Plugins plugins = Plugins.discover(UserFolders.settings());
        for (Subcommand added : plugins.subcommands()) {
          if (added.name().equals(args[0])) {
            plugins.reportTo(problem -> err.println("warning: " + problem));
            return added.action().run(List.of(args).subList(1, args.length), out, err);
          }
          list(added, line);
        }
      }
      return line.execute(args);
    } catch (InputException | OutOfMemoryError e) {
      err.println("splicebench: " + Failures.explain(e));
      return BAD_INPUT;
    }
  }

  /** Shows a plugin's subcommand in the help. */
  private static void list(Subcommand added, CommandLine line) {
    if (!line.getSubcommands().containsKey(added.name())) {
      CommandSpec spec = CommandSpec.create();
      spec.usageMessage().description(added.description().replace("%", "%%"));
      line.addSubcommand(added.name(), spec);
    }
  }

  Terminal terminal() {
    return terminal;
  }

  @Override
  public Integer call() {
    if (opened != null && !Files.exists(opened)) {
      if (opened.toString().matches("[a-z-]+")) {
        throw new ParameterException(
            new CommandLine(this), "\"" + opened + "\" is neither a command nor a file.");
      }
      throw InputException.in(opened, "no such file or folder. Check the path.");
    }
    Launch.start(Optional.ofNullable(opened), terminal.cache());
    return 0;
  }
}
