package org.splicebench.app.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splicebench.api.json.Field;
import org.splicebench.api.json.Json;
import org.splicebench.corpus.UnitRef;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Crossfade;
import org.splicebench.select.Choices;
import org.splicebench.select.MovedCuts;
import org.splicebench.select.Parasites;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;

/** A take as it stands in a session file. */
final class TakeJson {
  private TakeJson() {}

  static ObjectNode write(Take take, Path file) {
    ObjectNode node = Json.object().put("name", take.name());
    Prompt prompt = take.prompt();
    node.putObject("target")
        .put(
            key(prompt.kind()),
            prompt.kind() == Prompt.Kind.FILE
                ? Json.relative(file, Path.of(prompt.value()))
                : prompt.value());
    CostsJson.write(node, take.costs());
    node.put("smoothing", take.smoothing()).put("parasites", take.choices().parasites().label());
    RepairsJson.write(node, take.repairs());
    if (!take.kind().equals(TakeKind.SELECTION)) {
      ObjectNode kind =
          node.putObject("kind").put("maker", take.kind().maker()).put("tied", take.kind().tied());
      take.kind().options().forEach(kind.putObject("options")::put);
      ArrayNode folders = kind.putArray("folders");
      take.kind().folders().forEach(folder -> folders.add(Json.relative(file, folder)));
    }
    ArrayNode pins = node.putArray("pins");
    take.choices()
        .pins()
        .forEach((slot, unit) -> Json.unit(pins.addObject().put("slot", slot), unit));
    ArrayNode bans = node.putArray("bans");
    take.choices().bans().forEach(unit -> Json.unit(bans.addObject(), unit));
    ArrayNode cuts = node.putArray("cuts");
    take.choices()
        .cuts()
        .forEach(
            moved ->
                Json.join(cuts.addObject(), moved.join())
                    .put("leftMarks", moved.leftMarks())
                    .put("rightMarks", moved.rightMarks()));
    return node;
  }

  static Take read(Field take) {
    List<MovedCuts> cuts =
        take.get("cuts").items().stream()
            .map(
                moved ->
                    new MovedCuts(
                        moved.join(),
                        moved.get("leftMarks").integer(),
                        moved.get("rightMarks").integer()))
            .toList();
    Map<Integer, UnitRef> pins = new HashMap<>();
    take.get("pins").items().forEach(pin -> pins.put(pin.get("slot").integer(), pin.unit()));
    return new Take(
        take.get("name").text(),
        prompt(take.get("target")),
        CostsJson.read(take),
        new Choices(
            pins,
            take.get("bans").items().stream().map(Field::unit).toList(),
            cuts,
            take.get("parasites")
                .orElse(Parasites.KEEP, field -> field.choice(Parasites.values()))),
        take.get("smoothing").orElse(Crossfade.NAME, Field::text),
        RepairsJson.read(take),
        take.get("kind")
            .orElse(
                TakeKind.SELECTION,
                kind ->
                    new TakeKind(
                        kind.get("maker").text(),
                        kind.get("options").members(Field::text),
                        kind.get("folders").items().stream().map(Field::location).toList(),
                        kind.get("tied").orElse(false, Field::flag))));
  }

  private static Prompt prompt(Field target) {
    for (Prompt.Kind kind : Prompt.Kind.values()) {
      Field value = target.get(key(kind));
      if (value.present()) {
        return kind == Prompt.Kind.FILE
            ? Prompt.like(value.location())
            : new Prompt(kind, value.text());
      }
    }
    throw target.fault("should hold one of text, phones, recording or file");
  }

  private static String key(Prompt.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
