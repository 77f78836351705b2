package org.splicebench.plugins.listening;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.splicebench.InputException;
import org.splicebench.api.json.Json;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.TextFile;

/** A test as one HTML file, which needs no server and names no condition. */
final class TestPage {
  private TestPage() {}

  static void write(TestFolder folder, Path file) {
    ListeningTest test = folder.test();
    Design design = test.design();
    ObjectNode data =
        Json.object()
            .put("id", test.id())
            .put("title", test.title())
            .put("question", design.question)
            .put("abx", design == Design.ABX)
            .put("typed", design.typed())
            .put("practice", test.practice())
            .put("length", test.length());
    design.options().forEach(data.putArray("options")::add);
    ArrayNode trials = data.putArray("trials");
    test.trials().forEach(trial -> trial.forEach(trials.addArray()::add));
    ArrayNode sounds = data.putArray("sounds");
    for (int i = 0; i < test.stimuli().size(); i++) {
      try {
        sounds.add(Files.readAllBytes(folder.sound(i)));
      } catch (IOException e) {
        throw InputException.cannot("read", folder.sound(i), e);
      }
    }
    // With no "<" in it, no text of the user's can end the script. The page shows it only as text.
    AtomicFile.write(
        file,
        TextFile.resource(TestPage.class, "page.html")
            .replace("{{DATA}}", data.toString().replace("<", "\\u003c")));
  }
}
