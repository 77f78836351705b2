package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.ui.Picker;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.LabelEditor;
import org.splicebench.label.Interval;

/** Above a recording: the active tier, the selected label, and the buttons that correct them. */
final class LabelBar extends JPanel {
  private final LabelEditor editor;
  private final Picker<Integer> tiers;
  private final JTextField label = new JTextField();
  private List<String> titles = List.of();
  private Optional<Interval> shown = Optional.empty();
  private Consumer<String> retyper = typed -> {};
  private Optional<Component> cameFrom = Optional.empty();

  LabelBar(Desk desk, JComponent timeline, List<JButton> buttons) {
    super(new MigLayout("insets 2 8 2 4, gapx 4, fillx"));
    editor = desk.labelEditor();
    tiers =
        new Picker<>(
            "active tier",
            "The tier that is corrected. A click on a tier chooses it too",
            editor::setTier);
    tiers.setRequestFocusEnabled(false);
    label.setName("label");
    label.getAccessibleContext().setAccessibleName("Label");
    label.setToolTipText(
        Text.tooltip("The selected label. Type another and press Enter; an empty one is a pause"));
    label.addActionListener(
        event -> {
          commit();
          cameFrom.filter(Component::isShowing).orElse(timeline).requestFocusInWindow();
          cameFrom = Optional.empty();
        });
    label.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
    add(tiers, "w 60:100:100");
    add(label, "w 50:100:160");
    add(Text.muted("Drag a boundary to move it."), "growx, pushx, wmin 0");
    buttons.forEach(this::add);
    desk.stage().revision().watch(revision -> update());
    editor.tier().watch(tier -> update());
    editor
        .typing()
        .watch(
            count -> {
              // From a list of suspects, the arrow keys can then go on.
              cameFrom =
                  Optional.ofNullable(
                          KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())
                      .filter(JList.class::isInstance);
              label.requestFocusInWindow();
              label.selectAll();
            });
  }

  /** Later, because a click elsewhere is still being handled when this is called. */
  private void commit() {
    String typed = label.getText();
    Consumer<String> retype = retyper;
    // The field shows line breaks as spaces, which is no change.
    if (!typed.equals(text())) {
      SwingUtilities.invokeLater(() -> retype.accept(typed));
    }
  }

  private String text() {
    return shown.map(item -> item.label().replace('\n', ' ')).orElse("");
  }

  private void update() {
    List<String> now = editor.labels().titles();
    setVisible(!now.isEmpty());
    if (!now.equals(titles)) {
      titles = now;
      tiers.offering(IntStream.range(0, now.size()).boxed().toList(), now::get);
    }
    tiers.setValue(editor.tier().get());
    if (!editor.item().equals(shown) || shown.isEmpty()) {
      if (label.isFocusOwner()) {
        commit();
      }
      shown = editor.item();
      label.setText(text());
    }
    retyper = editor.retyper();
    label.setEnabled(shown.isPresent());
    label.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, shown.isPresent() ? "pause" : "label");
  }
}
