package org.splicebench.api.ui;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;

/** A heading that shows or hides its content when clicked. */
public final class Fold extends JPanel {
  public Fold(String title, JComponent content, boolean open) {
    super(new MigLayout("insets 0, fillx, wrap, hidemode 3, gapy 2"));
    JCheckBox heading =
        new JCheckBox(title, open) {
          @Override
          public void updateUI() {
            super.updateUI();
            setIcon(UIManager.getIcon("Tree.collapsedIcon"));
            setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
          }
        };
    heading.setName("fold " + title);
    heading.setRequestFocusEnabled(false);
    heading.putClientProperty(FlatClientProperties.STYLE, "font: bold");
    heading.addItemListener(event -> content.setVisible(heading.isSelected()));
    content.setVisible(open);
    add(heading);
    add(content, "growx, wmin 0");
  }
}
