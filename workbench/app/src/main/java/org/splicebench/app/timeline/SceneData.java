package org.splicebench.app.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.analysis.Contours;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.ui.Figure;
import org.splicebench.select.Join;
import org.splicebench.take.Synthesis;

/** The numbers behind the timeline. */
final class SceneData {
  private SceneData() {}

  static List<Figure.Data> of(Scene scene) {
    Contours contours = scene.contours();
    List<Figure.Data> tables = new ArrayList<>();
    tables.add(
        new Figure.Data(
            "labels",
            List.of("tier", "start_s", "end_s", "label"),
            scene.annotation().tiers().stream()
                .flatMap(
                    tier ->
                        tier.items().stream()
                            .map(
                                item ->
                                    List.<Object>of(
                                        tier.name(),
                                        item.startSeconds(),
                                        item.endSeconds(),
                                        item.label())))
                .toList()));
    tables.add(
        new Figure.Data(
            "contours",
            List.of("time_s", "f0_hz", "f1_hz", "f2_hz", "f3_hz", "f4_hz", "f5_hz"),
            IntStream.range(0, contours.formantsHz().rows())
                .mapToObj(
                    row -> {
                      double seconds = row * Contours.FORMANT_STEP_SECONDS;
                      return DoubleStream.concat(
                              DoubleStream.of(seconds, contours.pitch().hzAt(seconds)),
                              Arrays.stream(contours.formantsHz().row(row)))
                          .<Object>mapToObj(value -> value)
                          .toList();
                    })
                .toList()));
    scene.synthesis().ifPresent(synthesis -> tables.add(joins(synthesis)));
    return tables;
  }

  private static Figure.Data joins(Synthesis synthesis) {
    List<Join> joins = synthesis.selection().joins();
    List<String> costs = List.copyOf(joins.get(0).cost().parts().keySet());
    return new Figure.Data(
        "joins",
        Stream.concat(
                Stream.of("time_s", "phones", "smoothing", "cost"),
                costs.stream().map(name -> "cost_" + name.replace('-', '_')))
            .toList(),
        synthesis.repaired().treatments().entrySet().stream()
            .filter(entry -> !synthesis.rendering().removes(entry.getKey()))
            .map(
                entry -> {
                  Join join = joins.get(entry.getKey());
                  return Stream.<Object>concat(
                          Stream.of(
                              synthesis.rendering().joinSeconds(entry.getKey()),
                              join.units().phones(),
                              entry.getValue().smoothing(),
                              join.cost().total()),
                          costs.stream().map(join.cost()::part))
                      .toList();
                })
            .toList());
  }
}
