package org.splicebench.plugins.lessons;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Text;

/** The bundled lessons, and the steps of the open one. */
final class LessonsPanel extends JPanel {
  private static final String INTRODUCTION =
      "Choose a lesson above. Each is a session of a few steps, which show a join and say what to look and listen for.\n\nTo write your own, set up the window and choose Write > Add Step.";

  LessonsPanel(Workbench workbench, Views views, Runnable showPanel) {
    super(
        new MigLayout(
            "insets 4 8 4 4, fill, wrap, gapy 3", "[0:0:, grow, fill]", "[][0:0:, grow, fill][]"));
    Guide guide = new Guide(workbench, views, showPanel);
    JButton choose = Text.literal(new JButton());
    choose.setName("lessons");
    choose.setHorizontalAlignment(SwingConstants.LEADING);
    choose.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          Lesson.bundled()
              .forEach(
                  (title, file) ->
                      menu.add(Actions.of(title, "", () -> views.open(file))).setName(title));
          menu.show(choose, 0, choose.getHeight());
        });
    JTextArea text = Text.paragraph("");
    text.setName("lesson text");
    text.setFocusable(false);
    JScrollPane scroll = new JScrollPane(text);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    Action back = Actions.of("Previous Lesson Step", "F7", () -> guide.go(guide.at.get() - 1));
    Action next = Actions.of("Next Lesson Step", "F8", () -> guide.go(guide.at.get() + 1));
    JLabel place = Text.muted("");
    List<Action> edits =
        List.of(
            Actions.of("Edit Step…", "", () -> guide.capture(true)),
            Actions.of("Move Step Earlier", "", () -> guide.move(-1)),
            Actions.of("Move Step Later", "", () -> guide.move(1)),
            Actions.of("Remove Step", "", guide::remove));
    JPopupMenu menu = new JPopupMenu();
    Stream.of(
            List.of(Actions.of("Add Step…", "", () -> guide.capture(false))),
            edits,
            List.of(Actions.of("Title…", "", guide::rename)))
        .flatMap(List::stream)
        .forEach(action -> menu.add(action).setName(String.valueOf(action.getValue(Action.NAME))));
    JButton write = new JButton("Write ▾");
    write.setName("write lesson");
    write.addActionListener(event -> menu.show(write, 0, write.getHeight()));
    add(choose, "w 0:0:");
    add(scroll);
    add(Actions.button(back, "previous step", "‹", "The previous step"), "split 4, w 28!");
    add(Actions.button(next, "next step", "›", "The next step"), "w 28!");
    add(place, "growx, wmin 0");
    add(write, "growx 0");
    Stream.of(back, next).forEach(action -> views.addAction("View", action));
    // A presenter's clicker sends these keys.
    views.addKey(this, Actions.of("Back", "PAGE_UP", () -> guide.go(guide.at.get() - 1)));
    views.addKey(this, Actions.of("On", "PAGE_DOWN", () -> guide.go(guide.at.get() + 1)));
    Stream.of(guide.lesson, guide.at)
        .forEach(
            watched ->
                watched.watch(
                    value -> {
                      Lesson lesson = guide.lesson.get();
                      choose.setText(
                          "▾ " + (lesson.title().isEmpty() ? "Choose a lesson" : lesson.title()));
                      choose.setToolTipText(
                          Text.tooltip(
                              lesson.title().isEmpty()
                                  ? "The lessons that come with Splicebench"
                                  : lesson.title()));
                      text.setText(guide.step().map(Lesson.Step::text).orElse(INTRODUCTION));
                      text.setCaretPosition(0);
                      place.setText(
                          lesson.steps().isEmpty()
                              ? ""
                              : (guide.at.get() + 1) + "/" + lesson.steps().size());
                      back.setEnabled(guide.at.get() > 0);
                      next.setEnabled(guide.at.get() + 1 < lesson.steps().size());
                      edits.forEach(action -> action.setEnabled(!lesson.steps().isEmpty()));
                    }));
  }
}
