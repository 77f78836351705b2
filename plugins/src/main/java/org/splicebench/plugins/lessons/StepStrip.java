package org.splicebench.plugins.lessons;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Graphics;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Views;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;

/**
 * The open lesson's present step, across the top of the window. It is hidden while there is none.
 */
final class StepStrip extends JPanel {
  StepStrip(Guide guide, Views views) {
    super(new MigLayout("insets 4 8 4 8, gap 4 1, fillx", "[28!][28!][130!]8[0:0:, grow, fill]"));
    JButton choose = Text.literal(new JButton());
    choose.setName("lessons");
    choose.setHorizontalAlignment(SwingConstants.LEADING);
    choose.setRequestFocusEnabled(false);
    choose.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    choose.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          guide
              .bundled()
              .forEach(
                  (title, file) ->
                      menu.add(Actions.of(title, "", () -> views.open(file))).setName(title));
          menu.show(choose, 0, choose.getHeight());
        });
    JTextArea text = Text.paragraph("");
    text.setName("lesson text");
    text.setFocusable(false);
    Action back = Actions.of("Previous Lesson Step", "F7", () -> guide.go(guide.at.get() - 1));
    Action next = Actions.of("Next Lesson Step", "F8", guide::goOn);
    JLabel place = Text.muted("");
    add(choose, "cell 0 0 3 1, growx, w 0:0:");
    add(Actions.button(back, "previous step", "‹", "The previous step"), "cell 0 1, top, w 28!");
    add(Actions.button(next, "next step", "›", "The next step, or lesson"), "cell 1 1, top, w 28!");
    add(place, "cell 2 1, top, gap 4 0 3 0");
    add(text, "cell 3 0 1 2, w 0:0:, hmax 140");
    Stream.of(back, next).forEach(action -> views.addAction("View", action));
    // A presenter's clicker sends these keys.
    views.addKey(this, Actions.of("Back", "PAGE_UP", () -> guide.go(guide.at.get() - 1)));
    views.addKey(this, Actions.of("On", "PAGE_DOWN", guide::goOn));
    Runnable update =
        () -> {
          Lesson lesson = guide.lesson.get();
          setVisible(!lesson.steps().isEmpty());
          choose.setText("▾ " + (lesson.title().isEmpty() ? "Untitled lesson" : lesson.title()));
          choose.setToolTipText(Text.tooltip(lesson.title() + " Click for the other lessons."));
          text.setText(guide.step().map(Lesson.Step::text).orElse(""));
          place.setText("Step " + (guide.at.get() + 1) + " of " + lesson.steps().size());
          back.setEnabled(guide.at.get() > 0);
          next.setEnabled(guide.canGoOn());
        };
    guide.lesson.watch(lesson -> update.run());
    guide.at.watch(at -> update.run());
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(Palette.tint(Palette.accent(), 0.14));
    g.fillRect(0, 0, getWidth(), getHeight());
  }
}
