package org.splicebench.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.splicebench.api.json.Json;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.phonetics.PhoneSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = "Analyses a corpus into the cache, and prints a summary as JSON.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class IndexCommand extends BuiltInCommand {
  @Parameters(
      paramLabel = "FOLDER",
      description = "Recordings, with their labels beside them or in a sibling folder.")
  private Path folder;

  @Mixin private ImportOptions reading;

  @Override
  public Integer call() {
    Corpus corpus =
        terminal()
            .index(
                terminal().voices(), Optional.of(folder), reading.settings(this), LabelEdits.NONE);
    PhoneSet set = corpus.phoneSet();
    ObjectNode root =
        Json.object()
            .put("recordings", corpus.recordings().size())
            .put("analysed", corpus.store().analysed())
            .put("seconds", Math.round(1000 * corpus.seconds()) / 1000.0)
            .put("rate", corpus.rate())
            .put("units", corpus.units().size())
            .put("notation", set.notation().name().toLowerCase(Locale.ROOT));
    ObjectNode phones = root.putObject("phones");
    for (int id = 1; id < set.size(); id++) {
      phones.put(set.symbol(id), set.phoneClass(id).label());
    }
    ArrayNode skipped = root.putArray("skipped");
    corpus
        .skipped()
        .forEach(
            one -> skipped.addObject().put("recording", one.name()).put("reason", one.reason()));
    terminal().print(root);
    return 0;
  }
}
