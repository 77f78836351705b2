package org.splicebench.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.splicebench.api.json.Json;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.Labels;
import org.splicebench.io.Sound;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Tier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Prints what a sound or label file holds, as JSON.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InfoCommand extends BuiltInCommand {
  @Parameters(paramLabel = "FILE", description = "A recording, or a file of labels.")
  private Path file;

  @Override
  public Integer call() {
    List<String> warnings = new ArrayList<>();
    ObjectNode root =
        SoundFiles.isSound(file)
            ? describe(SoundFiles.read(file), warnings)
            : describe(
                LabelFiles.readAll(file, () -> CorpusFolder.rateBeside(file), warnings::add));
    warnings.forEach(terminal()::warn);
    warnings.forEach(root.putArray("warnings")::add);
    terminal().print(root);
    return 0;
  }

  private static ObjectNode describe(Sound sound, List<String> warnings) {
    warnings.addAll(sound.warnings());
    return Json.object()
        .put("rate", sound.speech().rate())
        .put("channels", sound.channelCount())
        .put("frames", sound.speech().length())
        .put("peak", sound.peak())
        .put("bits", sound.bits())
        .put("seconds", sound.speech().seconds());
  }

  private static ObjectNode describe(List<Labels> utterances) {
    ObjectNode root = Json.object();
    ArrayNode tiers = root.putArray("tiers");
    ArrayNode transcripts = root.putArray("transcripts");
    for (Labels labels : utterances) {
      for (Tier tier : labels.annotation().tiers()) {
        ArrayNode items =
            tiers
                .addObject()
                .put("name", tier.name())
                .put("utterance", labels.name())
                .put("points", tier.points())
                .putArray("items");
        tier.items()
            .forEach(
                item ->
                    items
                        .addObject()
                        .put("start", item.startSeconds())
                        .put("end", item.endSeconds())
                        .put("label", item.label()));
      }
      if (!labels.timed()) {
        labels
            .transcript()
            .forEach(
                transcripts.addObject().put("utterance", labels.name()).putArray("lines")::add);
      }
    }
    return root;
  }
}
