package org.splicebench.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.LabelEditor;
import org.splicebench.app.store.LabelExport;
import org.splicebench.io.FileNames;

/** The Labels menu, and the bar of controls above a recording. */
final class LabelCommands {
  private final Desk desk;
  private final Dialogs dialogs;
  private final LabelEditor editor;
  private final Action add;
  private final Action remove;
  private final Action retype;
  private final Action addTier;
  private final Action revert;
  private final Action exportOne;
  private final Action exportAll;

  LabelCommands(Desk desk, Dialogs dialogs) {
    this.desk = desk;
    this.dialogs = dialogs;
    editor = desk.labelEditor();
    add = Actions.of("Add Boundary", "menu B", editor::add);
    remove = Actions.of("Remove Boundary", "alt BACK_SPACE", editor::remove);
    retype = Actions.of("Retype Label", "T", editor::startTyping);
    addTier =
        Actions.of(
            "Add Tier…",
            "",
            () ->
                dialogs
                    .askText(
                        "Add Tier",
                        "Name of the new tier:",
                        editor.labels().tiers().isEmpty() ? "phones" : "")
                    .ifPresent(editor::addTier));
    revert = Actions.of("Revert This Recording's Labels", "", editor::revert);
    exportOne = Actions.of("Export This Recording's TextGrid…", "", this::exportShown);
    exportAll = Actions.of("Export Corrected Labels…", "", this::exportCorrected);
    desk.stage().revision().watch(revision -> enable());
    desk.session().watch(session -> enable());
  }

  void fill(Menus menus, Action suspects, Action preview) {
    Action source = Actions.of("Correct the Selected Unit's Label", "O", editor::goToSource);
    desk.focus().watch(focus -> source.setEnabled(focus.hasUnit()));
    menus.group("Labels", source, suspects, preview);
    menus.group("Labels", add, remove, retype, addTier, revert);
    menus.group("Labels", exportOne, exportAll);
  }

  /** As in Praat, Enter on the timeline adds a boundary. */
  JComponent bar(JComponent timeline) {
    timeline.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), add);
    timeline.getActionMap().put(add, add);
    return new LabelBar(
        desk,
        timeline,
        List.of(
            Actions.button(
                add,
                "add boundary",
                "Add boundary",
                "Split the interval at the cursor, or at both ends of the selection. Enter does it too"),
            Actions.button(
                remove,
                "remove boundary",
                "Remove",
                "Remove the selected boundary, or the one that begins the selected interval"),
            Actions.button(
                revert,
                "revert labels",
                "Revert",
                "Go back to the labels in this recording's files"),
            Actions.button(
                exportOne,
                "export labels",
                "Export…",
                "Write these labels as a TextGrid. Until then, corrections live in the session")));
  }

  private void enable() {
    Stream.of(add, remove, exportOne)
        .forEach(action -> action.setEnabled(!editor.labels().tiers().isEmpty()));
    retype.setEnabled(editor.item().isPresent());
    addTier.setEnabled(desk.stage().source().isPresent());
    revert.setEnabled(editor.corrected());
    exportAll.setEnabled(!desk.session().get().labels().byKey().isEmpty());
  }

  private void exportShown() {
    desk.stage()
        .source()
        .ifPresent(
            source ->
                dialogs
                    .chooseOutput(
                        "Export TextGrid",
                        FileNames.stem(source.files().audio()),
                        "Praat TextGrids",
                        "TextGrid")
                    .ifPresent(
                        file ->
                            write(
                                new LabelExport(Map.of(file, source.scene().annotation())), file)));
  }

  void exportCorrected() {
    dialogs
        .chooseFolder("Export Corrected Labels to a Folder")
        .ifPresent(
            folder -> {
              LabelExport export =
                  LabelExport.of(
                      desk.session().get().labels().byKey(),
                      folder,
                      desk.voice()
                          .get()
                          .map(voice -> voice.corpus().source())
                          .filter(source -> source.folder().equals(folder))
                          .map(source -> source.contents().recordings())
                          .orElse(List.of()));
              if (dialogs.mayReplace(export.existing())) {
                write(export, folder);
              }
            });
  }

  private void write(LabelExport export, Path place) {
    desk.jobs()
        .start(
            export,
            progress -> {
              export.write(progress);
              return export.files().size();
            },
            count -> desk.tell("Exported " + Text.count(count, "TextGrid") + " to " + place),
            dialogs::error);
  }
}
