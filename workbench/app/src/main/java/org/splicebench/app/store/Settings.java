package org.splicebench.app.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.Bundled;
import org.splicebench.api.json.Json;
import org.splicebench.io.AtomicFile;

/** The user's preferences and recent files. Losing them is harmless, so faults are passed over. */
public final class Settings {
  private static final int MOST_RECENT = 10;

  private final Path file;
  private final ObjectNode values;

  /** Settings kept in the given folder. */
  public Settings(Path home) {
    file = home.resolve("settings.json");
    values = load(file);
  }

  public boolean flag(String name, boolean absent) {
    return values.path(name).asBoolean(absent);
  }

  public int number(String name, int absent) {
    return values.path(name).asInt(absent);
  }

  public void set(String name, boolean value) {
    save(values.put(name, value));
  }

  public void set(String name, int value) {
    save(values.put(name, value));
  }

  /** The session that was open when the window was last closed, if it is still there. */
  public Optional<Path> lastSession() {
    return path(values.path("lastSession")).filter(Files::isRegularFile);
  }

  public void setLastSession(Optional<Path> session) {
    save(values.put("lastSession", session.map(Path::toString).orElse("")));
  }

  /** Sessions, folders and recordings, the latest first. */
  public List<Path> recent() {
    return values.path("recent").valueStream().flatMap(node -> path(node).stream()).toList();
  }

  public void addRecent(Path opened) {
    if (Bundled.nameOf(opened).isPresent()) {
      return;
    }
    List<Path> all =
        Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList();
    ArrayNode list = values.putArray("recent");
    all.forEach(path -> list.add(path.toString()));
    save(values);
  }

  private void save(ObjectNode changed) {
    try {
      AtomicFile.write(file, Json.format(changed));
    } catch (InputException e) {
      // The settings still hold for this run.
    }
  }

  private static ObjectNode load(Path file) {
    try {
      return Files.exists(file) && Json.read(file).node() instanceof ObjectNode object
          ? object
          : Json.object();
    } catch (InputException e) {
      return Json.object();
    }
  }

  private static Optional<Path> path(JsonNode node) {
    try {
      return Optional.of(node.asText()).filter(text -> !text.isEmpty()).map(Path::of);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
