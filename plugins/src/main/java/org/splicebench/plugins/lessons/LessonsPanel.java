package org.splicebench.plugins.lessons;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Views;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;

/** The bundled lessons, and the menu for writing one. */
final class LessonsPanel extends JPanel {
  LessonsPanel(Guide guide, Views views) {
    super(
        new MigLayout(
            "insets 4 8 4 4, fill, wrap, gapy 3", "[0:0:, grow, fill]", "[0:0:, grow, fill][]"));
    RowTable<String> list = new RowTable<>("lesson list");
    list.show(
        List.of(
            Column.text(
                "Click a lesson",
                "Each shows a few joins, and says what to look and listen for",
                150,
                title -> title)),
        List.copyOf(guide.bundled().keySet()));
    list.onChosen(title -> views.open(Objects.requireNonNull(guide.bundled().get(title))));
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
    write.setToolTipText(
        Text.tooltip("Make a lesson of this session: set up the window, then add a step"));
    write.addActionListener(event -> menu.show(write, 0, write.getHeight()));
    add(new JScrollPane(list));
    add(Text.muted("F5 for a projector"), "split 2, growx, wmin 0");
    add(write, "growx 0");
    guide.lesson.watch(
        lesson -> {
          list.selectWhere(lesson.title()::equals);
          edits.forEach(action -> action.setEnabled(!lesson.steps().isEmpty()));
        });
  }
}
