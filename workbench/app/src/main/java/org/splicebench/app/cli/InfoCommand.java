package org.splicebench.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.splicebench.app.store.Json;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.Sound;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Annotation;
import org.splicebench.label.Tier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Prints what a sound or label file holds, as JSON.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InfoCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "WAV, FLAC, TextGrid or xlabel.")
  private Path file;

  @Override
  public Integer call() {
    terminal()
        .print(
            SoundFiles.isSound(file)
                ? describe(SoundFiles.read(file))
                : describe(LabelFiles.read(file)));
    return 0;
  }

  private static ObjectNode describe(Sound sound) {
    return Json.object()
        .put("rate", sound.speech().rate())
        .put("channels", sound.channels().size())
        .put("frames", sound.speech().length())
        .put("peak", sound.peak())
        .put("bits", sound.bits())
        .put("seconds", sound.speech().seconds());
  }

  private static ObjectNode describe(Annotation annotation) {
    ObjectNode root = Json.object();
    ArrayNode tiers = root.putArray("tiers");
    for (Tier tier : annotation.tiers()) {
      ArrayNode items =
          tiers.addObject().put("name", tier.name()).put("points", tier.points()).putArray("items");
      tier.items()
          .forEach(
              item ->
                  items
                      .addObject()
                      .put("start", item.startSeconds())
                      .put("end", item.endSeconds())
                      .put("label", item.label()));
    }
    return root;
  }
}
