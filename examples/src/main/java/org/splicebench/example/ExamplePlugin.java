package org.splicebench.example;

import java.nio.file.Path;
import java.util.List;
import javax.swing.JLabel;
import org.splicebench.api.Plugin;
import org.splicebench.api.Subcommand;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.JoinCost;
import org.splicebench.io.SoundFiles;
import org.splicebench.render.Piece;
import org.splicebench.render.Smoother;

/** Adds a join cost, a smoother, a subcommand and a panel. */
public final class ExamplePlugin implements Plugin {
  @Override
  public String id() {
    return "example";
  }

  @Override
  public List<JoinCost> joinCosts() {
    CostInfo info = new CostInfo("tempo", "Tempo", "The log ratio of the two units' lengths.", 0);
    return List.of(
        new JoinCost(info, (left, right) -> Math.abs(Math.log(left.seconds() / right.seconds()))));
  }

  @Override
  public List<Smoother> smoothers() {
    return List.of(new Dip("dip", "Dip", "Fades to silence and back over 4 ms."));
  }

  @Override
  public List<Subcommand> subcommands() {
    return List.of(
        new Subcommand(
            "seconds",
            "Prints the length of each sound file.",
            (files, out, err) -> {
              files.forEach(file -> out.println(SoundFiles.read(Path.of(file)).speech().seconds()));
              return 0;
            }));
  }

  @Override
  public void install(Workbench workbench, Views views) {
    JLabel label = new JLabel("", JLabel.CENTER);
    workbench
        .synthesis()
        .watch(
            said ->
                label.setText(
                    said.map(
                            one ->
                                one.selection().units().stream()
                                        .map(unit -> unit.recording().name())
                                        .distinct()
                                        .count()
                                    + " source recording(s)")
                        .orElse("")));
    views.addPanel(Views.Dock.BOTTOM, "Example", label);
  }

  private record Dip(String name, String label, String description) implements Smoother {
    @Override
    public void smooth(float[] output, Piece left, Piece right) {
      int reach = Math.min(right.source().rate() / 500, Math.min(left.length(), right.length()));
      for (int i = -reach; i < reach; i++) {
        output[right.outputStart() + i] *= Math.abs(i) / (float) reach;
      }
    }
  }
}
