package org.splicebench.app.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.Plugin;
import org.splicebench.api.Subcommand;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.io.FileNames;
import org.splicebench.take.Catalogue;

/**
 * The plugins that loaded, what they add to the engine, and why others did not load or were turned
 * off.
 */
public final class Plugins {
  /** Within the folder of settings. */
  public static final String FOLDER = "plugins";

  private final List<Plugin> loaded = new ArrayList<>();
  private final List<Subcommand> subcommands = new ArrayList<>();
  private final Map<String, Guard> guards = new HashMap<>();
  private final List<String> problems = new CopyOnWriteArrayList<>();
  private volatile Consumer<String> listener = problems::add;
  private Catalogue catalogue = Catalogue.STANDARD;

  public Plugins(List<Supplier<? extends Plugin>> providers) {
    providers.forEach(provider -> loading("A plugin", () -> add(provider.get())));
  }

  /** The plugins on the class path, and those of the jars in the user's plugin folder. */
  public static Plugins discover(Path home) {
    Plugins plugins = new Plugins(List.of());
    plugins.loading(
        "A plugin",
        () ->
            ServiceLoader.load(Plugin.class).stream()
                .forEach(
                    provider -> plugins.loading("A plugin", () -> plugins.add(provider.get()))));
    Path folder = home.resolve(FOLDER);
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> FileNames.extension(file).equals("jar"))
            .sorted()
            .forEach(jar -> plugins.loading("The plugin " + jar, () -> plugins.addJar(jar)));
      } catch (IOException e) {
        plugins.problems.add(InputException.cannot("read", folder, e).explanation());
      }
    }
    return plugins;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public List<Subcommand> subcommands() {
    return List.copyOf(subcommands);
  }

  /** Those that no listener has been told of. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** Tells of the problems so far, and of later ones from whichever thread meets them. */
  public void reportTo(Consumer<String> reader) {
    listener = reader;
    problems.forEach(reader);
    problems.clear();
  }

  public void install(Workbench workbench, Views views) {
    loaded.forEach(
        plugin ->
            loading("The plugin \"" + plugin.id() + "\"", () -> plugin.install(workbench, views)));
  }

  /** Turns off the user's plugin in whose code a failure arose, and says whether there is one. */
  public boolean blame(Throwable failure) {
    Optional<Guard> guilty =
        Stream.of(failure.getStackTrace())
            .map(StackTraceElement::getClassLoaderName)
            .filter(Objects::nonNull)
            .map(guards::get)
            .filter(Objects::nonNull)
            .findFirst();
    guilty.ifPresent(guard -> guard.turnOff(failure));
    return guilty.isPresent();
  }

  /** Each jar has a class loader of its own, so that their libraries do not clash. */
  private void addJar(Path jar) {
    try {
      URLClassLoader loader =
          new URLClassLoader(
              jar.toString(), new URL[] {jar.toUri().toURL()}, Plugin.class.getClassLoader());
      Guard guard = new Guard(jar.toString(), problem -> listener.accept(problem));
      guards.put(loader.getName(), guard);
      List<ServiceLoader.Provider<Plugin>> own =
          ServiceLoader.load(Plugin.class, loader).stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .toList();
      if (own.isEmpty()) {
        listener.accept(
            jar
                + " holds no plugin. It must name one in META-INF/services/"
                + Plugin.class.getName()
                + ".");
      }
      own.forEach(provider -> add(new GuardedPlugin(provider.get(), guard)));
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(Plugin plugin) {
    loading(
        "The plugin \"" + plugin.id() + "\"",
        () -> {
          catalogue =
              new Catalogue(
                      catalogue.costs().plus(plugin.targetCosts(), plugin.joinCosts()),
                      Stream.concat(catalogue.smoothers().stream(), plugin.smoothers().stream())
                          .toList(),
                      catalogue.makers())
                  .with(plugin.takeMakers());
          subcommands.addAll(plugin.subcommands());
          loaded.add(plugin);
        });
  }

  private void loading(String who, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException
        | LinkageError
        | ServiceConfigurationError
        | AssertionError
        | StackOverflowError e) {
      listener.accept(
          who
              + " failed to load ("
              + e
              + (e.getCause() == null ? "" : ": " + e.getCause())
              + "). Update or remove it.");
    }
  }
}
