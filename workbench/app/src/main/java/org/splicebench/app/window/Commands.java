package org.splicebench.app.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import org.splicebench.api.Focus;
import org.splicebench.api.Session;
import org.splicebench.api.ui.Actions;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Document;
import org.splicebench.select.Choices;
import org.splicebench.take.Synthesis;

/** The actions of the Edit, Take and Play menus, some of which the toolbar offers too. */
final class Commands {
  private final Desk desk;
  private final Dialogs dialogs;
  private final Action play;
  private final Action stop;
  private final Action loop;
  private final Action duplicate;
  private final Action rename;
  private final Action delete;

  Commands(Desk desk, Dialogs dialogs) {
    this.desk = desk;
    this.dialogs = dialogs;
    play = Actions.of("Play Selection", "TAB", desk::playSelection);
    stop = Actions.of("Stop", "", desk.player()::stop);
    loop = Actions.toggle("Loop", "L", desk.transport().looping());
    duplicate =
        Actions.of(
            "Duplicate Take",
            "menu D",
            () ->
                desk.edit(
                    "Duplicate Take",
                    session -> session.adding(session.take().withName(session.freeName()))));
    rename = Actions.of("Rename Take…", "F2", this::renameTake);
    delete = Actions.of("Delete Take", "", () -> desk.edit("Delete Take", Session::withoutTake));
    desk.session().watch(session -> delete.setEnabled(session.takes().size() > 1));
  }

  Action play() {
    return play;
  }

  Action stop() {
    return stop;
  }

  Action loop() {
    return loop;
  }

  Action duplicate() {
    return duplicate;
  }

  Action rename() {
    return rename;
  }

  Action delete() {
    return delete;
  }

  void fill(Menus menus, Runnable typeSentence, Runnable search, JComponent timeline) {
    fillHistory(menus);
    menus.group(
        "Edit",
        Menus.alsoWhileTyping(Actions.of("Type a Sentence", "menu L", typeSentence)),
        Menus.alsoWhileTyping(Actions.of("Search the Corpus", "menu F", search)));
    menus.group(
        "Edit",
        Actions.of("Select Previous Join", "OPEN_BRACKET", () -> stepJoin(false)),
        Actions.of("Select Next Join", "CLOSE_BRACKET", () -> stepJoin(true)),
        Actions.of("Select Worst Join", "W", () -> selectJoin(synthesis -> synthesis.worstJoin())),
        Actions.of("Select Nothing", "menu shift A", () -> desk.stage().setFocus(Focus.NONE)));
    fillTakes(menus);
    menus.group(
        "Play",
        play,
        Actions.of("Play or Stop", "SPACE", desk.transport()::toggle),
        Actions.of("Play All", "shift SPACE", desk.transport()::playAll),
        Menus.alsoWhileTyping(
            Actions.of(
                "Stop",
                "ESCAPE",
                () -> {
                  desk.player().stop();
                  timeline.requestFocusInWindow();
                })),
        loop);
  }

  private void fillHistory(Menus menus) {
    Document document = desk.document();
    Action undo = Actions.of("Undo", "menu Z", () -> desk.travel(document::undo));
    Action redo = Actions.of("Redo", "menu shift Z", () -> desk.travel(document::redo));
    menus.group("Edit", undo, redo);
    menus.alias("control Y", redo);
    document
        .revision()
        .watch(
            revision -> {
              undo.setEnabled(document.undoName().isPresent());
              undo.putValue(
                  Action.NAME, "Undo" + document.undoName().map(name -> " " + name).orElse(""));
              redo.setEnabled(document.redoName().isPresent());
              redo.putValue(
                  Action.NAME, "Redo" + document.redoName().map(name -> " " + name).orElse(""));
            });
  }

  private void fillTakes(Menus menus) {
    menus.group("Take", duplicate, rename, delete);
    JMenu show = new JMenu("Switch To");
    for (int i = 0; i < 9; i++) {
      int index = i;
      Action action =
          Actions.of("Take " + (i + 1), Integer.toString(i + 1), () -> desk.showTake(index));
      menus.add(show, action);

      desk.session()
          .watch(
              session -> {
                action.setEnabled(index < session.takes().size());
                action.putValue(
                    Action.NAME,
                    "Take "
                        + (index < session.takes().size()
                            ? session.takes().get(index).name()
                            : index + 1));
              });
    }
    menus.menu("Take").add(show);
    Action back = Actions.of("Back from Recording", "BACK_SPACE", desk.stage()::showTake);
    desk.stage().revision().watch(revision -> back.setEnabled(desk.stage().source().isPresent()));
    menus.add("Take", back);
    menus.group(
        "Take",
        Actions.of(
            "Clear Pins and Bans",
            "",
            () -> desk.editTake("Clear Pins and Bans", take -> take.withChoices(Choices.NONE))));
  }

  private void renameTake() {
    dialogs
        .askText("Rename Take", "Name of the take:", desk.session().get().take().name())
        .ifPresent(name -> desk.editTake("Rename Take", take -> take.withName(name)));
  }

  /** Steps from the selected join or, if none is, from the caret; the ends wrap round. */
  private void stepJoin(boolean forward) {
    selectJoin(
        synthesis -> {
          Focus focus = desk.focus().get();
          double from =
              focus.hasJoin()
                  ? synthesis.rendering().joinSeconds(focus.join())
                  : focus.startSeconds();
          List<Integer> joins = new ArrayList<>(synthesis.artificialJoins());
          if (!forward) {
            Collections.reverse(joins);
          }
          return joins.stream()
              .filter(
                  join -> (synthesis.rendering().joinSeconds(join) - from) * (forward ? 1 : -1) > 0)
              .findFirst()
              .or(() -> joins.stream().findFirst());
        });
  }

  private void selectJoin(Function<Synthesis, Optional<Integer>> which) {
    desk.synthesis()
        .get()
        .ifPresent(
            synthesis ->
                which
                    .apply(synthesis)
                    .ifPresentOrElse(
                        join -> {
                          desk.select(Focus.onJoin(synthesis, join));
                          desk.playSelection();
                        },
                        () -> desk.tell("This take has no artificial joins.")));
  }
}
