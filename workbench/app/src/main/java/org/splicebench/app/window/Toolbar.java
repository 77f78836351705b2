package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.ButtonGroup;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Session;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Glyph;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Take;

/** The sentence, the transport buttons and the takes. */
final class Toolbar extends JPanel {
  /** More takes than this are offered in a list. */
  private static final int MOST_BUTTONS = 5;

  private final Desk desk;
  private final Picker<Integer> list;
  private final Commands commands;
  private final JTextField sentence = new JTextField();
  private final JToolBar takes = new JToolBar();
  private final JComponent timeline;
  private List<String> shownNames = List.of();
  private @Nullable Prompt shownPrompt;

  Toolbar(Desk desk, Commands commands, JComponent timeline) {
    super(new MigLayout("insets 6 8 6 8, gap 6, hidemode 3", "[grow, fill][][][][]"));
    this.desk = desk;
    this.commands = commands;
    this.timeline = timeline;
    list =
        new Picker<>(
            "takes", "The take that is shown. The keys 1 to 9 switch too.", desk::showTake);
    sentence.setName("sentence");
    sentence.getAccessibleContext().setAccessibleName("Sentence");
    sentence.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, "Type a sentence, or /phones/, and press Enter");
    sentence.putClientProperty(FlatClientProperties.STYLE, "font: +2");
    sentence.addActionListener(event -> say());
    JButton say =
        Actions.button(
            Actions.of("Synthesise", "ENTER", this::say),
            "synthesise",
            "Synthesise",
            "Synthesise the sentence and play it");
    say.setMargin(new Insets(3, 12, 3, 12));
    JToolBar transport = new JToolBar();
    transport.add(
        icon(commands.play(), "play", Glyph.PLAY, "Play the selection, or the whole take"));
    transport.add(icon(commands.stop(), "stop", Glyph.STOP, "Stop (Esc)"));
    transport.add(loopButton());
    JToolBar more = new JToolBar();
    more.add(
        icon(
            commands.duplicate(),
            "duplicate take",
            Glyph.PLUS,
            "Copy this take, to compare a change with it"));
    add(sentence, "wmin 200");
    add(say);
    add(transport);
    add(Text.muted("Takes"), "split 3, gapleft 8");
    add(list, "wmax 220");
    add(takes, "wmin 0, wmax 35%");
    add(more, "gapleft 0");
    desk.session().watch(this::show);
  }

  void focusSentence() {
    sentence.requestFocusInWindow();
    sentence.selectAll();
  }

  private void say() {
    if (sentence.getText().isBlank()) {
      desk.tell("Type a sentence first.");
      return;
    }
    desk.say(Prompt.parse(sentence.getText()));
    // So that Space, Tab and the other keys work at once.
    desk.pipeline().whenCurrent(timeline::requestFocusInWindow);
  }

  private JToggleButton loopButton() {
    JToggleButton button = new JToggleButton(commands.loop());
    button.setHideActionText(true);
    button.setIcon(Glyph.LOOP);
    button.setName("loop");
    button.setToolTipText("Loop: repeat, so that changes are heard as they are made (L)");
    button.setMargin(new Insets(6, 8, 6, 8));
    return button;
  }

  private static JButton icon(Action action, String name, Icon glyph, String tip) {
    JButton button = Actions.button(action, name, "", tip);
    button.setIcon(glyph);
    button.setMargin(new Insets(6, 8, 6, 8));
    return button;
  }

  private void show(Session session) {
    if (!session.take().prompt().equals(shownPrompt)) {
      shownPrompt = session.take().prompt();
      sentence.setText(shownPrompt.typed());
    }
    List<String> names = session.takes().stream().map(Take::name).toList();
    if (!names.equals(shownNames)) {
      shownNames = names;
      takes.removeAll();
      list.offering(
          IntStream.range(0, names.size()).boxed().toList(), i -> (i + 1) + "  " + names.get(i));
      list.setVisible(names.size() > MOST_BUTTONS);
      takes.setVisible(!list.isVisible());
      ButtonGroup group = new ButtonGroup();
      for (int i = 0; i < names.size(); i++) {
        group.add((JToggleButton) takes.add(takeButton(i, names.get(i))));
      }
      revalidate();
      repaint();
    }
    list.setValue(session.current());
    ((JToggleButton) takes.getComponent(session.current())).setSelected(true);
  }

  private JToggleButton takeButton(int index, String name) {
    JToggleButton button = Text.literal(new JToggleButton());
    button.setText(name);
    button.setName("take " + (index + 1));
    button.setMargin(new Insets(4, 9, 4, 9));
    button.setMinimumSize(UIScale.scale(new Dimension(12, 20)));
    button.setToolTipText(
        Text.tooltip(
            name + (index < 9 ? " (" + (index + 1) + ")" : "") + ". Double-click to rename."));
    button.addActionListener(event -> desk.showTake(index));
    button.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (SwingUtilities.isRightMouseButton(event)) {
              desk.showTake(index);
              JPopupMenu menu = new JPopupMenu();
              List.of(commands.duplicate(), commands.rename(), commands.delete())
                  .forEach(menu::add);
              menu.show(button, 0, button.getHeight());
            }
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
              commands
                  .rename()
                  .actionPerformed(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, ""));
            }
          }
        });
    return button;
  }
}
