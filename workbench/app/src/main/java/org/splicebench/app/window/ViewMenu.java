package org.splicebench.app.window;

import java.util.Locale;
import javax.swing.JMenu;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.ui.Actions;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Stage;
import org.splicebench.app.model.Viewport;
import org.splicebench.app.store.Settings;
import org.splicebench.app.timeline.TimelineOptions;

/** Fills the View menu. Its switches are remembered between runs. */
final class ViewMenu {
  private final Settings settings;
  private final Menus menus;
  private final JMenu tracks = new JMenu("Tracks");
  private final TimelineOptions options;

  ViewMenu(Desk desk, Settings settings, Menus menus) {
    this.settings = settings;
    this.menus = menus;
    Stage stage = desk.stage();
    menus.group(
        "View",
        Actions.of("Zoom In", "menu I", () -> stage.zoom(2)),
        Actions.of("Zoom Out", "menu O", () -> stage.zoom(0.5)),
        Actions.of(
            "Zoom to Selection",
            "menu N",
            () -> {
              if (stage.focus().hasStretch()) {
                stage.setViewport(
                    new Viewport(stage.focus().startSeconds(), stage.focus().endSeconds()));
              } else {
                desk.tell("Select a stretch first, by dragging on the timeline.");
              }
            }),
        Actions.of("Show All", "menu A", () -> stage.setViewport(Viewport.ALL)),
        Actions.of("Scroll Back", "menu LEFT", () -> scroll(stage, -0.5)),
        Actions.of("Scroll Forward", "menu RIGHT", () -> scroll(stage, 0.5)));
    options =
        new TimelineOptions(
            remembered("pitch", true),
            remembered("formants", true),
            remembered("narrowBand", false));
    menus.group(
        "View",
        Actions.toggle("F0", "", options.pitch()),
        Actions.toggle("Formants", "", options.formants()),
        Actions.toggle("Narrow-Band Spectrogram", "", options.narrowBand()));
    menus.menu("View").add(tracks);
    Variable<Boolean> dark = remembered("dark", false);
    dark.watch(Look::apply);
    menus.group("View", Actions.toggle("Dark Theme", "", dark));
  }

  TimelineOptions timelineOptions() {
    return options;
  }

  /** Adds a switch that shows or hides a track. */
  Watched<Boolean> trackSwitch(String title) {
    Variable<Boolean> shown = remembered("track " + title, true);
    menus.add(
        tracks,
        Actions.toggle(
            title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1), "", shown));
    return shown;
  }

  private Variable<Boolean> remembered(String name, boolean initial) {
    Variable<Boolean> state = new Variable<>(settings.flag(name, initial));
    state.watch(
        on -> {
          if (on != settings.flag(name, initial)) {
            settings.set(name, on);
          }
        });
    return state;
  }

  private static void scroll(Stage stage, double pages) {
    stage.setViewport(stage.viewport().movedBy(pages * stage.viewport().seconds()));
  }
}
