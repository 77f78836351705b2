package org.splicebench.app.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Progress;
import org.splicebench.api.Plugin;
import org.splicebench.app.Samples;
import org.splicebench.app.store.Voices;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.JoinCost;
import org.splicebench.prompt.Prompt;
import org.splicebench.select.Selection;
import org.splicebench.take.Take;

class PluginsTest {
  private record Costly(String id) implements Plugin {
    @Override
    public List<JoinCost> joinCosts() {
      return List.of(
          new JoinCost(
              new CostInfo(id, id, "", 1),
              (left, right) -> Math.abs(left.seconds() - right.seconds())));
    }
  }

  @Test
  void aGoodPluginsCostIsUsedWhileBadOnesAreReported(@TempDir Path folder) throws IOException {
    Plugins plugins =
        new Plugins(
            List.of(
                () -> {
                  throw new NoClassDefFoundError("Gone");
                },
                () -> new Costly("f0"),
                () -> new Costly("tempo")));
    assertThat(plugins.problems())
        .satisfiesExactly(
            first -> assertThat(first).contains("Gone"),
            second -> assertThat(second).contains("already a cost named f0"));
    Voices voices = new Voices(Samples.CACHE, plugins.catalogue());
    Selection selection =
        voices
            .synthesiser(
                voices.index(
                    Optional.of(Samples.digits(folder)),
                    ImportSettings.DEFAULT,
                    LabelEdits.NONE,
                    Progress.NONE),
                Optional.empty())
            .synthesise(Take.of("A", Prompt.text("fine")), Progress.NONE)
            .selection();
    assertThat(selection.joins()).anyMatch(join -> join.cost().part("tempo") > 0);
  }
}
