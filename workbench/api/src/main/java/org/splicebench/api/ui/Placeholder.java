package org.splicebench.api.ui;

import java.awt.CardLayout;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** Shows its content or, when there is nothing to show, a line that says what to do next. */
public final class Placeholder extends JPanel {
  private final CardLayout cards = new CardLayout();
  private final JLabel hint = Text.muted("");

  public Placeholder(JComponent content) {
    setLayout(cards);
    hint.setHorizontalAlignment(SwingConstants.CENTER);
    hint.setMinimumSize(new Dimension());
    add(hint, "hint");
    add(content, "content");
  }

  public void showHint(String text) {
    hint.setText(text);
    cards.show(this, "hint");
  }

  public void showContent() {
    cards.show(this, "content");
  }
}
