package org.splicebench.api.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/** A drop-down list of values. */
public final class Picker<T> extends JComboBox<String> {
  private List<T> values = List.of();
  private boolean updating;

  /** {@code picked} hears only of the user's choices. */
  public Picker(String name, String tip, Consumer<T> picked) {
    setName(name);
    getAccessibleContext().setAccessibleName(name);
    setToolTipText(Text.tooltip(tip));
    setRenderer(Text.literal(new DefaultListCellRenderer()));
    setMaximumRowCount(16);
    putClientProperty(FlatClientProperties.MINIMUM_WIDTH, 0);
    addActionListener(
        event -> {
          if (!updating && getSelectedIndex() >= 0) {
            picked.accept(value());
          }
        });
  }

  /** Sets the values, and selects the first. */
  public Picker<T> offering(List<T> offered, Function<T, String> label) {
    updating = true;
    values = List.copyOf(offered);
    setModel(new DefaultComboBoxModel<>(values.stream().map(label).toArray(String[]::new)));
    updating = false;
    return this;
  }

  public T value() {
    return values.get(getSelectedIndex());
  }

  /** Shows a value, or nothing if it is not on offer. */
  public void setValue(T value) {
    updating = true;
    setSelectedIndex(values.indexOf(value));
    updating = false;
  }
}
