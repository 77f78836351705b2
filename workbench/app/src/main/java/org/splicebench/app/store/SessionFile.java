package org.splicebench.app.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splicebench.InputException;
import org.splicebench.api.Focus;
import org.splicebench.api.Session;
import org.splicebench.api.json.Field;
import org.splicebench.api.json.Json;
import org.splicebench.io.AtomicFile;
import org.splicebench.joins.Verdict;
import org.splicebench.take.Take;

/** Reads and writes {@code .splice} files. docs/sessions.md describes the format. */
public final class SessionFile {
  public static final String EXTENSION = "splice";
  private static final int FORMAT = 1;

  private SessionFile() {}

  /** Replaces the file whole or not at all. */
  public static void write(Path file, Saved saved) {
    AtomicFile.writeDurably(file, text(file, saved));
  }

  /** With its paths relative to the file. */
  static String text(Path file, Saved saved) {
    Session session = saved.session();
    ObjectNode root = Json.object().put("format", FORMAT);
    saved.origin().ifPresent(origin -> root.put("origin", Json.relative(file, origin)));
    session.corpus().ifPresent(folder -> root.put("corpus", Json.relative(file, folder)));
    session
        .dictionary()
        .ifPresent(dictionary -> root.put("dictionary", Json.relative(file, dictionary)));
    session
        .fusionCorpus()
        .ifPresent(folder -> root.put("fusionCorpus", Json.relative(file, folder)));
    LabelsJson.write(root.putObject("import"), session.reading());
    root.put("current", session.current());
    ArrayNode takes = root.putArray("takes");
    session.takes().forEach(take -> takes.add(TakeJson.write(take, file)));
    ArrayNode verdicts = root.putArray("verdicts");
    session
        .verdicts()
        .forEach(
            verdict ->
                Json.join(verdicts.addObject(), verdict.join())
                    .put("audible", verdict.audible())
                    .put("listener", verdict.listener()));
    LabelsJson.write(root.putArray("labels"), session.labels(), file);
    root.putObject("plugins").setAll(session.plugins());
    ViewState view = saved.view();
    root.putObject("view")
        .put("start", view.startSeconds())
        .put("end", view.endSeconds())
        .put("loop", view.loop())
        .putObject("selection")
        .put("start", view.focus().startSeconds())
        .put("end", view.focus().endSeconds())
        .put("slot", view.focus().slot())
        .put("join", view.focus().join());
    return Json.format(root);
  }

  public static Saved read(Path file) {
    Field root = Json.read(file);
    if (!root.node().has("format")) {
      throw InputException.in(file, "not a Splicebench session, as it has no \"format\".");
    }
    int format = root.get("format").integer();
    if (format > FORMAT) {
      throw InputException.in(
          file,
          "this session has format "
              + format
              + ", from a newer Splicebench; this one reads format "
              + FORMAT
              + ". Update Splicebench to open it. The file has not been changed.");
    }
    if (format < 1) {
      throw root.get("format").fault("should be 1 or more");
    }
    List<Take> takes = root.get("takes").items().stream().map(TakeJson::read).toList();
    if (takes.isEmpty()) {
      throw root.get("takes").fault("should hold at least one take");
    }
    int current =
        Math.max(0, Math.min(takes.size() - 1, root.get("current").orElse(0, Field::integer)));
    Session session =
        new Session(
            location(root.get("corpus")),
            LabelsJson.settings(root.get("import")),
            LabelsJson.edits(root.get("labels")),
            location(root.get("dictionary")),
            location(root.get("fusionCorpus")),
            takes,
            current,
            root.get("verdicts").items().stream()
                .map(
                    verdict ->
                        new Verdict(
                            verdict.join(),
                            verdict.get("audible").flag(),
                            verdict.get("listener").orElse(Verdict.OWN, Field::text)))
                .toList(),
            root.get("plugins").members(Field::node));
    return new Saved(
        session,
        root.get("view").orElse(ViewState.INITIAL, SessionFile::view),
        location(root.get("origin")));
  }

  private static Optional<Path> location(Field field) {
    return field.optional(Field::location);
  }

  private static ViewState view(Field view) {
    Focus focus =
        view.get("selection")
            .orElse(
                Focus.NONE,
                at ->
                    new Focus(
                        at.get("start").number(),
                        at.get("end").number(),
                        at.get("slot").orElse(-1, Field::integer),
                        at.get("join").orElse(-1, Field::integer)));
    return new ViewState(
        view.get("start").orElse(0.0, Field::number),
        view.get("end").orElse(0.0, Field::number),
        focus,
        view.get("loop").orElse(false, Field::flag));
  }
}
