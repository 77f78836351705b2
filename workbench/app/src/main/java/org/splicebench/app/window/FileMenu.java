package org.splicebench.app.window;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.store.Settings;
import org.splicebench.io.FileNames;

/** Fills the File menu. */
final class FileMenu {
  private FileMenu() {}

  static void fill(
      Menus menus, SessionFiles files, Settings settings, Desk desk, JMenu figures, Runnable quit) {
    menus.group(
        "File",
        always("New Session", "menu shift N", files::newSession),
        always("Open Session or Recording…", "menu shift O", files::chooseAndOpen),
        always("Open Voice Folder…", "menu shift F", files::chooseVoice));
    menus.menu("File").add(recent(files, settings));
    Action export = always("Export WAV…", "menu E", files::exportTake);
    desk.synthesis().watch(synthesis -> export.setEnabled(synthesis.isPresent()));
    menus.group(
        "File",
        always("Save", "menu S", files::save),
        always("Save As…", "menu shift S", files::saveAs),
        Actions.of("Save as Handout…", "", files::saveHandout),
        export);
    menus.menu("File").add(figures);
    Action noDictionary =
        Actions.of(
            "Use No Dictionary",
            "",
            () ->
                desk.edit(
                    "Use No Dictionary", session -> session.withDictionary(Optional.empty())));
    desk.session().watch(session -> noDictionary.setEnabled(session.dictionary().isPresent()));
    menus.group(
        "File",
        Actions.of("Change This Session's Voice…", "", files.voice()::locateVoice),
        always("Reload Voice", "menu R", desk.pipeline()::reload),
        Actions.of("Use Dictionary…", "", files.voice()::chooseDictionary),
        noDictionary);
    menus.group("File", always("Quit", "menu Q", quit));
  }

  private static Action always(String name, String key, Runnable work) {
    return Menus.alsoWhileTyping(Actions.of(name, key, work));
  }

  private static JMenu recent(SessionFiles files, Settings settings) {
    JMenu menu = new JMenu("Open Recent");
    menu.setName("Open Recent");
    menu.getModel()
        .addChangeListener(
            event -> {
              if (menu.isSelected() && !menu.isPopupMenuVisible()) {
                menu.removeAll();
                for (Path path : settings.recent()) {
                  JMenuItem item = menu.add(Text.literal(new JMenuItem()));
                  item.setText(
                      FileNames.name(path)
                          + "  ("
                          + Objects.requireNonNullElse(path.getParent(), path)
                          + ")");
                  item.setName("recent " + FileNames.name(path));
                  item.addActionListener(click -> files.open(path));
                }
                if (menu.getItemCount() == 0) {
                  menu.add("Nothing yet").setEnabled(false);
                }
              }
            });
    return menu;
  }
}
