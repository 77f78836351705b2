package org.splicebench.app.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.api.json.Field;
import org.splicebench.api.json.Json;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;

/** The import settings and the corrected labels as they stand in a session file. */
final class LabelsJson {
  private LabelsJson() {}

  static void write(ObjectNode node, ImportSettings settings) {
    node.put("channel", settings.channel() + 1)
        .put("speaker", settings.speaker())
        .put("phoneTier", settings.phoneTier())
        .put("wordTier", settings.wordTier());
    ArrayNode pauses = JsonNodeFactory.instance.arrayNode();
    settings.pauses().forEach(pauses::add);
    node.putRawValue("pauses", new RawValue(pauses.toString()));
    ObjectNode classes = node.putObject("classes");
    settings.classes().forEach((phone, kind) -> classes.put(phone, kind.label()));
  }

  static ImportSettings settings(Field field) {
    return field.checked(
        () ->
            new ImportSettings(
                field.get("channel").orElse(1, Field::integer) - 1,
                field.get("speaker").orElse("", Field::text),
                field.get("phoneTier").orElse("", Field::text),
                field.get("wordTier").orElse("", Field::text),
                field
                    .get("pauses")
                    .orElse(
                        Notation.PAUSES,
                        list -> list.items().stream().map(Field::text).collect(Collectors.toSet())),
                field
                    .get("classes")
                    .members(
                        kind ->
                            Stream.of(PhoneClass.values())
                                .filter(one -> one.label().equals(kind.text()))
                                .findFirst()
                                .orElseThrow(
                                    () ->
                                        kind.fault(
                                            "should be a class of phone, such as \"vowel\"")))));
  }

  static void write(ArrayNode list, LabelEdits edits, Path file) {
    edits
        .byKey()
        .forEach(
            (key, labels) -> {
              ObjectNode node = list.addObject();
              LabelEdits.fileOf(key)
                  .ifPresentOrElse(
                      audio -> node.put("file", Json.relative(file, audio)),
                      () -> node.put("recording", key));
              ArrayNode tiers = node.putArray("tiers");
              for (Tier tier : labels.tiers()) {
                ArrayNode items =
                    tiers
                        .addObject()
                        .put("name", tier.name())
                        .put("points", tier.points())
                        .putArray("items");
                // An item to a line.
                tier.items()
                    .forEach(
                        item ->
                            items.addRawValue(
                                new RawValue(
                                    items
                                        .arrayNode()
                                        .add(item.startSeconds())
                                        .add(item.endSeconds())
                                        .add(item.label())
                                        .toString())));
              }
            });
  }

  static LabelEdits edits(Field list) {
    Map<String, Annotation> byKey = new HashMap<>();
    for (Field entry : list.items()) {
      String key =
          entry
              .get("file")
              .optional(Field::location)
              .map(LabelEdits::keyOf)
              .orElseGet(() -> name(entry.get("recording")));
      byKey.put(
          key, new Annotation(entry.get("tiers").items().stream().map(LabelsJson::tier).toList()));
    }
    return new LabelEdits(byKey);
  }

  private static String name(Field field) {
    if (field.text().startsWith("file:")) {
      throw field.fault("should be the name of a recording");
    }
    return field.text();
  }

  private static Tier tier(Field tier) {
    return new Tier(
        tier.get("name").text(),
        tier.get("points").orElse(false, Field::flag),
        tier.get("items").items().stream()
            .map(LabelsJson::item)
            .sorted(Comparator.comparingDouble(Interval::startSeconds))
            .toList());
  }

  private static Interval item(Field item) {
    List<Field> parts = item.items();
    if (parts.size() != 3 || parts.get(1).number() < parts.get(0).number()) {
      throw item.fault("should hold a start, an end that is no earlier, and a label");
    }
    return new Interval(parts.get(0).number(), parts.get(1).number(), parts.get(2).text());
  }
}
