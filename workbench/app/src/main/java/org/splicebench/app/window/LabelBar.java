package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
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
          timeline.requestFocusInWindow();
        });
    label.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              label.setText(text());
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
              label.requestFocusInWindow();
              label.selectAll();
            });
  }

  private void commit() {
    // The field shows line breaks as spaces, which is no change.
    if (!label.getText().equals(text())) {
      editor.retype(label.getText());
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
      shown = editor.item();
      label.setText(text());
    }
    label.setEnabled(shown.isPresent());
    label.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, shown.isPresent() ? "pause" : "label");
  }
}
