package org.splicebench.api.ui;

import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.KeyStroke;
import org.splicebench.api.Variable;

/** Makes Swing actions, and buttons for them. */
public final class Actions {
  private Actions() {}

  /**
   * An action with a name, and a key in the form of {@link KeyStroke#getKeyStroke(String)} or "".
   * "menu" in the key stands for Ctrl, or Cmd on a Mac.
   */
  public static Action of(String name, String key, Runnable work) {
    Action action =
        new AbstractAction(name) {
          @Override
          public void actionPerformed(ActionEvent event) {
            work.run();
          }
        };
    if (!key.isEmpty()) {
      action.putValue(
          Action.ACCELERATOR_KEY,
          KeyStroke.getKeyStroke(
              key.replace(
                  "menu", System.getProperty("os.name").startsWith("Mac") ? "meta" : "control")));
    }
    return action;
  }

  /** An action that menus show with a check mark, tied to the variable. */
  public static Action toggle(String name, String key, Variable<Boolean> state) {
    Action action = of(name, key, () -> state.set(!state.get()));
    state.watch(on -> action.putValue(Action.SELECTED_KEY, on));
    return action;
  }

  /** A button that leaves the keyboard focus where it is. Its tooltip gives the action's key. */
  public static JButton button(Action action, String name, String text, String tip) {
    JButton button = new JButton(action);
    button.setHideActionText(true);
    button.setText(text);
    button.setName(name);
    button.setRequestFocusEnabled(false);
    button.setMargin(new Insets(2, 8, 2, 8));
    button.setToolTipText(
        Text.tooltip(
            tip
                + (action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke key
                    ? " (" + describe(key) + ")"
                    : "")));
    button.getAccessibleContext().setAccessibleName(String.valueOf(action.getValue(Action.NAME)));
    return button;
  }

  /** A button that plays something. */
  public static JButton playButton(String label, String tip, Runnable play) {
    JButton button = button(of("Play " + label, "", play), "play " + label, label, tip);
    button.setIcon(Glyph.PLAY);
    return button;
  }

  /** "Ctrl+S". */
  public static String describe(KeyStroke key) {
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
  }
}
