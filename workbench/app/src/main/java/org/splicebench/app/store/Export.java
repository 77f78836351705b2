package org.splicebench.app.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.json.Json;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Breakdown;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.FileNames;
import org.splicebench.io.TextGridWriter;
import org.splicebench.io.WavWriter;
import org.splicebench.render.Rendering;
import org.splicebench.select.Join;
import org.splicebench.select.Selection;
import org.splicebench.take.Synthesis;

/** Writes a synthesis as a WAV file, with a TextGrid and a JSON report beside it. */
public final class Export {
  private Export() {}

  public static void write(Path wav, Synthesis synthesis, Corpus corpus) {
    requireNoSource(wav, synthesis, corpus);
    WavWriter.write(
        wav,
        synthesis.audio(),
        synthesis.selection().units().stream()
                .anyMatch(unit -> unit.recording().format().bits() > 16)
            ? 24
            : corpus.bits());
    TextGridWriter.write(
        FileNames.withExtension(wav, "TextGrid"),
        synthesis.annotation(),
        synthesis.audio().seconds());
    AtomicFile.write(FileNames.withExtension(wav, "json"), Json.format(report(synthesis)));
  }

  /** A take's or a script line's name, made safe to be a file's name on any system. */
  public static String fileName(String name) {
    String safe = name.strip().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.|\\.$", "_");
    safe = safe.isEmpty() || safe.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d") ? safe + "_" : safe;
    return safe.substring(
        0, safe.offsetByCodePoints(0, Math.min(100, safe.codePointCount(0, safe.length()))));
  }

  /** Refuses to write over the recordings and labels that the take is made from. */
  public static void requireNoSource(Path wav, Synthesis synthesis, Corpus corpus) {
    for (Path written : List.of(wav, FileNames.withExtension(wav, "TextGrid"))) {
      boolean source =
          Files.exists(written)
              && Stream.of(
                      corpus.recordings().stream(),
                      synthesis.target().natural().stream(),
                      synthesis.selection().units().stream().map(Unit::recording))
                  .flatMap(recordings -> recordings)
                  .flatMap(
                      recording ->
                          Stream.concat(
                              Stream.of(recording.files().audio()),
                              recording.files().labelFiles().stream()))
                  .anyMatch(file -> same(file, written));
      if (source) {
        throw InputException.in(
            written,
            "this is one of the source files, and is not overwritten. Choose another folder or name.");
      }
    }
  }

  /** Whether both exist and are one file under one name. */
  public static boolean same(Path a, Path b) {
    try {
      return FileNames.name(a).equalsIgnoreCase(FileNames.name(b)) && Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }

  private static ObjectNode report(Synthesis synthesis) {
    Selection selection = synthesis.selection();
    ObjectNode root =
        Json.object()
            .put("target", synthesis.take().prompt().typed())
            .put("seconds", synthesis.audio().seconds())
            .put("cost", selection.totalCost());
    ArrayNode notices = root.putArray("notices");
    synthesis.notices().forEach(notices::add);
    ArrayNode units = root.putArray("units");
    for (int slot = 0; slot < selection.units().size(); slot++) {
      Unit unit = selection.units().get(slot);
      double[] heard = synthesis.rendering().sourceSpan(slot);
      costs(
          units
              .addObject()
              .put("recording", unit.recording().name())
              .put("start", heard[0])
              .put("end", heard[1])
              .put("phone", unit.phone().symbol())
              .put("half", unit.content().half().index() + 1)
              .put("time", synthesis.rendering().startSeconds(slot)),
          selection.targetCosts().get(slot));
    }
    ArrayNode joins = root.putArray("joins");
    for (int i = 0; i < selection.joins().size(); i++) {
      Join join = selection.joins().get(i);
      ObjectNode node =
          joins
              .addObject()
              .put("time", synthesis.rendering().joinSeconds(i))
              .put("natural", join.natural())
              .put("cutOut", synthesis.rendering().removes(i));
      Optional.ofNullable(synthesis.repaired().treatments().get(i))
          .ifPresent(
              treatment ->
                  node.put("smoothing", treatment.smoothing()).put("reason", treatment.reason()));
      costs(node, join.cost());
    }
    ArrayNode cutOuts = root.putArray("cutOuts");
    for (int i = 0; i < synthesis.rendering().removed().size(); i++) {
      Rendering.Removed gap = synthesis.rendering().removed().get(i);
      cutOuts
          .addObject()
          .put("time", synthesis.rendering().cutSeconds().get(i))
          .put("seconds", (gap.end() - gap.start()) / (double) synthesis.audio().rate());
    }
    ArrayNode parasites = root.putArray("parasites");
    synthesis
        .heardParasites()
        .forEach(
            item ->
                parasites
                    .addObject()
                    .put("start", item.startSeconds())
                    .put("end", item.endSeconds())
                    .put("kind", item.label()));
    return root;
  }

  private static void costs(ObjectNode node, Breakdown cost) {
    ObjectNode parts = node.put("cost", cost.total()).putObject("costs");
    cost.parts().forEach(parts::put);
  }
}
