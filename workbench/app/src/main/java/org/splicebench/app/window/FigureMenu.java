package org.splicebench.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Figure;
import org.splicebench.app.figure.Page;
import org.splicebench.app.figure.PictureFormat;
import org.splicebench.app.model.Desk;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.CsvTable;
import org.splicebench.io.FileNames;

/** The menu that exports the timeline or the panel in front. */
final class FigureMenu {
  private final Desk desk;
  private final Dialogs dialogs;
  private final Supplier<JComponent> panel;
  private final JMenu menu = new JMenu("Export Figure");

  FigureMenu(
      Desk desk, Dialogs dialogs, Menus menus, JComponent timeline, Supplier<JComponent> panel) {
    this.desk = desk;
    this.dialogs = dialogs;
    this.panel = panel;
    items("Timeline", () -> timeline).forEach(action -> menus.add(menu, action));
    menu.addSeparator();
    items("Panel", panel).forEach(action -> menus.add(menu, action));
  }

  /** The items for the panel alone. */
  JPopupMenu panelMenu() {
    JPopupMenu popup = new JPopupMenu();
    items("Panel", panel).forEach(popup::add);
    return popup;
  }

  JMenu menu() {
    return menu;
  }

  private List<Action> items(String what, Supplier<JComponent> component) {
    List<Action> items = new ArrayList<>();
    for (PictureFormat format : PictureFormat.values()) {
      items.add(
          Actions.of(
              what + " as " + format + "…",
              "",
              () ->
                  page(component.get())
                      .ifPresent(page -> picture(what, format, format.render(page)))));
    }
    items.add(
        Actions.of(
            what + "'s Data as CSV…",
            "",
            () -> page(component.get()).ifPresent(page -> tables(what, page.data()))));
    return items;
  }

  private Optional<Page> page(JComponent component) {
    Optional<Page> page = Optional.of(new Page(component)).filter(found -> !found.data().isEmpty());
    if (page.isEmpty()) {
      dialogs.error("There is nothing on show there to export yet.");
    }
    return page;
  }

  private void picture(String what, PictureFormat format, byte[] content) {
    dialogs
        .chooseOutput(
            "Export " + what, what.toLowerCase(Locale.ROOT), format + " files", format.extension())
        .ifPresent(file -> write(List.of(file), () -> AtomicFile.write(file, content)));
  }

  /** Several tables get a file each, named after the chosen one. */
  private void tables(String what, List<Figure.Data> tables) {
    dialogs
        .choosePlace(
            "Export " + what + "'s Data", what.toLowerCase(Locale.ROOT), "CSV files", "csv")
        .ifPresent(
            chosen -> {
              List<Path> files =
                  tables.stream()
                      .map(
                          table ->
                              tables.size() == 1
                                  ? chosen
                                  : chosen.resolveSibling(
                                      FileNames.stem(chosen)
                                          + "-"
                                          + table.name().replace(' ', '-')
                                          + ".csv"))
                      .toList();
              if (dialogs.mayReplace(files)) {
                write(
                    files,
                    () ->
                        IntStream.range(0, files.size())
                            .forEach(
                                i ->
                                    CsvTable.write(
                                        files.get(i),
                                        tables.get(i).columns(),
                                        tables.get(i).rows().stream())));
              }
            });
  }

  private void write(List<Path> files, Runnable work) {
    desk.jobs()
        .start(
            files,
            progress -> {
              work.run();
              return files;
            },
            written ->
                desk.tell(
                    "Wrote "
                        + written.stream().map(FileNames::name).collect(Collectors.joining(", "))),
            dialogs::error);
  }
}
