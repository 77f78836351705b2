package org.splicebench.app.window;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * The menu bar, and the keys of its items. Those keys work wherever the focus is, even in a table,
 * but only function keys work while the user types in a text field.
 */
final class Menus implements AutoCloseable {
  /** Set on an action whose key works in text fields too. */
  private static final String WHILE_TYPING = "whileTyping";

  private final JFrame frame;
  private final Map<String, JMenu> menus = new LinkedHashMap<>();
  private final Map<KeyStroke, Action> keys = new HashMap<>();
  private final Map<KeyStroke, Map<JComponent, Action>> claims = new HashMap<>();
  private final KeyEventDispatcher dispatcher = this::dispatch;
  private final JMenuBar bar =
      new JMenuBar() {
        @Override
        protected boolean processKeyBinding(
            KeyStroke key, KeyEvent event, int condition, boolean pressed) {
          return !keys.containsKey(key) && super.processKeyBinding(key, event, condition, pressed);
        }
      };

  private boolean pressTaken;

  Menus(JFrame frame) {
    this.frame = frame;
    frame.setJMenuBar(bar);
    List.of("File", "Edit", "View", "Take", "Play").forEach(this::menu);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(dispatcher);
  }

  static Action alsoWhileTyping(Action action) {
    action.putValue(WHILE_TYPING, true);
    return action;
  }

  JMenu menu(String name) {
    return menus.computeIfAbsent(
        name,
        key -> {
          JMenu menu = new JMenu(name);
          menu.setMnemonic(name.charAt(0));
          return bar.add(menu);
        });
  }

  void add(String menu, Action action) {
    add(menu(menu), action);
  }

  void add(JMenu menu, Action action) {
    JMenuItem item =
        action.getValue(Action.SELECTED_KEY) == null
            ? new JMenuItem(action)
            : new JCheckBoxMenuItem(action);
    item.setName(String.valueOf(action.getValue(Action.NAME)));
    menu.add(item);
    if (action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke key) {
      keys.putIfAbsent(key, action);
    }
  }

  /** Adds the actions as a group, under a separator. */
  void group(String name, Action... actions) {
    if (menu(name).getItemCount() > 0) {
      menu(name).addSeparator();
    }
    Stream.of(actions).forEach(action -> add(name, action));
  }

  /** Gives the action's key to a panel while that is on screen. */
  void claim(JComponent panel, Action action) {
    if (action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke key) {
      claims.computeIfAbsent(key, unused -> new LinkedHashMap<>()).put(panel, action);
    }
  }

  /** Gives an action a second key. */
  void alias(String key, Action action) {
    keys.put(KeyStroke.getKeyStroke(key), action);
  }

  @Override
  public void close() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(dispatcher);
  }

  private boolean dispatch(KeyEvent event) {
    // A key that moves the focus to a text field must not then be typed into it.
    if (event.getID() == KeyEvent.KEY_TYPED && pressTaken) {
      return true;
    }
    pressTaken &= event.getID() != KeyEvent.KEY_PRESSED;
    Action action = event.getID() == KeyEvent.KEY_PRESSED ? actionFor(event) : null;
    Component source = event.getComponent();
    if (action == null
        || !frame.equals(SwingUtilities.getRoot(source))
        || MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
      return false;
    }
    if (source instanceof JTextComponent text
        && text.isEditable()
        && action.getValue(WHILE_TYPING) == null
        && (event.getKeyCode() < KeyEvent.VK_F1 || event.getKeyCode() > KeyEvent.VK_F12)) {
      return false;
    }
    event.consume();
    pressTaken = true;
    if (action.isEnabled()) {
      action.actionPerformed(new ActionEvent(source, ActionEvent.ACTION_PERFORMED, ""));
    }
    return true;
  }

  /** On many keyboards the brackets are typed with AltGr, so they are known by their character. */
  private @Nullable Action actionFor(KeyEvent event) {
    int bracket =
        event.getKeyChar() == '['
            ? KeyEvent.VK_OPEN_BRACKET
            : event.getKeyChar() == ']' ? KeyEvent.VK_CLOSE_BRACKET : 0;
    int digit = event.getKeyCode() - KeyEvent.VK_NUMPAD0;
    KeyStroke key =
        bracket != 0
            ? KeyStroke.getKeyStroke(bracket, 0)
            : digit >= 0 && digit <= 9
                ? KeyStroke.getKeyStroke(KeyEvent.VK_0 + digit, event.getModifiersEx())
                : KeyStroke.getKeyStrokeForEvent(event);
    return claims.getOrDefault(key, Map.of()).entrySet().stream()
        .filter(claim -> claim.getKey().isShowing())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(keys.get(key));
  }
}
