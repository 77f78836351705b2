package org.splicebench.plugins.lessons;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.Bundled;
import org.splicebench.api.Session;
import org.splicebench.api.json.Json;
import org.splicebench.io.FileNames;

/** The steps that a session holds, in the plugin's settings. */
record Lesson(String title, List<Step> steps) {
  static final String SETTINGS = "lessons";

  /**
   * What to say, and what to show with it.
   *
   * @param take by name
   * @param join the selected one, or −1
   * @param slot the selected unit, or −1
   * @param panel the title of the bottom panel
   */
  record Step(String text, String take, int join, int slot, String panel) {}

  static Lesson in(JsonNode settings) {
    return new Lesson(
        settings.path("title").asText(),
        settings
            .path("steps")
            .valueStream()
            .map(
                one ->
                    new Step(
                        one.path("text").asText(),
                        one.path("take").asText(),
                        one.path("join").asInt(-1),
                        one.path("slot").asInt(-1),
                        one.path("panel").asText()))
            .toList());
  }

  /** The bundled sessions that have steps, by their titles. */
  static Map<String, Path> bundled() {
    try (Stream<Path> files = Files.list(Bundled.path(""))) {
      return files
          .filter(file -> FileNames.extension(file).equals("splice"))
          .collect(
              Collectors.toMap(
                  file -> in(Json.read(file).node().path("plugins").path(SETTINGS)).title(),
                  file -> file,
                  (a, b) -> a,
                  TreeMap::new));
    } catch (IOException e) {
      throw InputException.cannot("read", Bundled.path(""), e);
    }
  }

  Session savedIn(Session session) {
    ObjectNode settings = Json.object().put("title", title);
    ArrayNode list = settings.putArray("steps");
    steps.forEach(
        step ->
            list.addObject()
                .put("text", step.text())
                .put("take", step.take())
                .put("join", step.join())
                .put("slot", step.slot())
                .put("panel", step.panel()));
    return session.withSettings(SETTINGS, settings);
  }

  Lesson changed(Consumer<List<Step>> change) {
    List<Step> all = new ArrayList<>(steps);
    change.accept(all);
    return new Lesson(title, List.copyOf(all));
  }
}
