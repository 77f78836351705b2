package org.splicebench.app.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.take.Catalogue;

/** The plugins that loaded, what they add to the engine, and why others did not load. */
public final class Plugins {
  private final List<Plugin> loaded = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private Catalogue catalogue = Catalogue.STANDARD;

  public Plugins(List<Supplier<? extends Plugin>> providers) {
    providers.forEach(provider -> guarded("A plugin", () -> add(provider.get())));
  }

  /** The plugins on the class path. */
  public static Plugins discover() {
    List<Supplier<? extends Plugin>> providers = new ArrayList<>();
    try {
      ServiceLoader.load(Plugin.class).stream().forEach(providers::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      providers.add(
          () -> {
            throw e;
          });
    }
    return new Plugins(providers);
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public List<String> problems() {
    return List.copyOf(problems);
  }

  public void install(Workbench workbench, Views views) {
    loaded.forEach(
        plugin ->
            guarded("The plugin \"" + plugin.id() + "\"", () -> plugin.install(workbench, views)));
  }

  private void add(Plugin plugin) {
    guarded(
        "The plugin \"" + plugin.id() + "\"",
        () -> {
          catalogue =
              new Catalogue(
                      catalogue.costs().plus(plugin.targetCosts(), plugin.joinCosts()),
                      Stream.concat(catalogue.smoothers().stream(), plugin.smoothers().stream())
                          .toList(),
                      catalogue.makers())
                  .with(plugin.takeMakers());
          loaded.add(plugin);
        });
  }

  private void guarded(String who, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      problems.add(who + " failed to load (" + e + "). Update or remove it.");
    }
  }
}
