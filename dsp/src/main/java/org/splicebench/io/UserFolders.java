package org.splicebench.io;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where the program keeps its own files: in a folder that a variable names, or else in the system's
 * usual place.
 */
public final class UserFolders {
  private UserFolders() {}

  public static Path cache() {
    return find("SPLICEBENCH_CACHE", "Library/Caches", "LOCALAPPDATA", "XDG_CACHE_HOME", ".cache");
  }

  public static Path settings() {
    return find(
        "SPLICEBENCH_HOME", "Library/Application Support", "APPDATA", "XDG_CONFIG_HOME", ".config");
  }

  private static Path find(
      String own, String onMac, String windowsVariable, String unixVariable, String onUnix) {
    Path home = Path.of(System.getProperty("user.home"));
    Path usual =
        System.getProperty("os.name").startsWith("Mac")
            ? home.resolve(onMac)
            : variable(windowsVariable)
                .or(() -> variable(unixVariable))
                .orElse(home.resolve(onUnix));
    return variable(own).orElse(usual.resolve("splicebench"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
