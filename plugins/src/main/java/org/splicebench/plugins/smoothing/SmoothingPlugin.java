package org.splicebench.plugins.smoothing;

import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.Plugin;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Text;
import org.splicebench.render.Smoother;

/** Adds the choice among the smoothers. */
public final class SmoothingPlugin implements Plugin {
  @Override
  public String id() {
    return "smoothing";
  }

  @Override
  public void install(Workbench workbench, Views views) {
    JPanel panel = new JPanel(new MigLayout("insets 0 7 0 0, gap 6 1, wrap 2"));
    ButtonGroup group = new ButtonGroup();
    for (Smoother smoother : workbench.catalogue().smoothers()) {
      JRadioButton button = new JRadioButton(smoother.label());
      button.setName("smoothing " + smoother.name());
      button.setToolTipText(Text.tooltip(smoother.description()));
      button.addActionListener(
          event ->
              workbench.editTake(smoother.label(), take -> take.withSmoothing(smoother.name())));
      group.add(button);
      panel.add(button);
      workbench
          .session()
          .watch(
              session -> {
                if (session.take().smoothing().equals(smoother.name())) {
                  button.setSelected(true);
                } else if (button.isSelected()) {
                  group.clearSelection();
                }
              });
    }
    views.addPanel(Views.Dock.RIGHT, "Smoothing", panel);
  }
}
