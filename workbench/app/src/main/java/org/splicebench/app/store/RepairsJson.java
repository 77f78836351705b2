package org.splicebench.app.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.splicebench.api.json.Field;
import org.splicebench.api.json.Json;
import org.splicebench.render.CutOut;
import org.splicebench.repair.FusionSettings;
import org.splicebench.repair.JoinRepair;
import org.splicebench.repair.Repairs;
import org.splicebench.vocoder.Resynthesis;

/** A take's repairs as they stand in a session file. */
final class RepairsJson {
  private RepairsJson() {}

  static void write(ObjectNode take, Repairs repairs) {
    FusionSettings fusion = repairs.fusion();
    take.put("impose", repairs.impose()).put("smoothF0", repairs.smoothF0());
    take.putObject("fusion")
        .put("d1", fusion.d1())
        .put("d2", fusion.d2())
        .put("units", fusion.units())
        .put("level", fusion.level())
        .put("fusionMs", fusion.fusionMillis())
        .put("linearMs", fusion.linearMillis())
        .put("residualLpc", fusion.method() == Resynthesis.Method.RESIDUAL_LPC);
    ArrayNode joins = take.putArray("repairs");
    for (JoinRepair repair : repairs.joins()) {
      ObjectNode node = Json.join(joins.addObject(), repair.join());
      repair.smoothing().ifPresent(name -> node.put("smoothing", name));
      repair.fusionUnit().ifPresent(unit -> Json.unit(node.putObject("fusionUnit"), unit));
    }
    ArrayNode cutOuts = take.putArray("cutOuts");
    repairs
        .cutOuts()
        .forEach(cutOut -> cutOuts.addObject().put("from", cutOut.from()).put("to", cutOut.to()));
  }

  static Repairs read(Field take) {
    return new Repairs(
        take.get("impose").orElse(false, Field::flag),
        take.get("smoothF0").orElse(false, Field::flag),
        fusion(take.get("fusion")),
        take.get("repairs").items().stream()
            .map(
                repair ->
                    new JoinRepair(
                        repair.join(),
                        repair.get("smoothing").optional(Field::text),
                        repair.get("fusionUnit").optional(Field::unit)))
            .toList(),
        take.get("cutOuts").items().stream()
            .map(
                cutOut ->
                    cutOut.checked(
                        () -> new CutOut(cutOut.get("from").number(), cutOut.get("to").number())))
            .toList());
  }

  private static FusionSettings fusion(Field field) {
    FusionSettings usual = FusionSettings.DEFAULT;
    return field.checked(
        () ->
            new FusionSettings(
                field.get("d1").orElse(usual.d1(), Field::number),
                field.get("d2").orElse(usual.d2(), Field::number),
                field.get("units").orElse(usual.units(), Field::integer),
                field.get("level").orElse(usual.level(), Field::number),
                field.get("fusionMs").orElse(usual.fusionMillis(), Field::integer),
                field.get("linearMs").orElse(usual.linearMillis(), Field::integer),
                field.get("residualLpc").orElse(false, Field::flag)
                    ? Resynthesis.Method.RESIDUAL_LPC
                    : Resynthesis.Method.SINUSOIDAL));
  }
}
