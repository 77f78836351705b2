package org.splicebench.api.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.OptionalDouble;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.splicebench.io.Decimals;

/** A slider with a field that shows its number, and in which any allowed number can be typed. */
public final class ValueSlider extends JPanel {
  /** Receives each new value; {@code settled} is false while the knob is still held. */
  @FunctionalInterface
  public interface Listener {
    void changed(double value, boolean settled);
  }

  /**
   * The slider runs from {@code least} to {@code most}; the field accepts up to {@code mostTyped}.
   */
  public record Range(double least, double most, double step, double mostTyped, int decimals) {}

  private final Range range;
  private final JSlider slider;
  private final JTextField field = new JTextField();
  private double value;
  private boolean updating;

  public ValueSlider(String name, Range range, Listener listener) {
    super(new MigLayout("insets 0, gap 2", "[grow, fill][]"));
    this.range = range;
    slider = new JSlider(0, position(range.most()), 0);
    slider.setName(name);
    slider.getAccessibleContext().setAccessibleName(name);
    slider.addChangeListener(
        event -> {
          if (!updating) {
            value =
                Double.parseDouble(
                    Decimals.format(range.least() + slider.getValue() * range.step(), 6));
            field.setText(Text.fixed(value, range.decimals()));
            listener.changed(value, !slider.getValueIsAdjusting());
          }
        });
    field.setName(name + " value");
    field.setHorizontalAlignment(SwingConstants.RIGHT);
    field.putClientProperty(FlatClientProperties.STYLE, "margin: -1,2,-1,3; minimumWidth: 0");
    field.addActionListener(
        event -> {
          accept(listener);
          slider.requestFocusInWindow();
        });
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            accept(listener);
          }
        });
    add(slider, "w 40:80:");
    add(field, "w 42!");
  }

  /** Shows a value without telling the listener. */
  public void setValue(double shown) {
    value = shown;
    updating = true;
    slider.setValue(position(shown));
    field.setText(Text.fixed(shown, range.decimals()));
    updating = false;
  }

  /** Moves the slider's upper end. */
  public void setMost(double most) {
    updating = true;
    slider.setMaximum(position(most));
    updating = false;
  }

  /** Greys the number of a setting that is switched off. Moving the slider still works. */
  public void setDimmed(boolean dimmed) {
    slider.putClientProperty(
        FlatClientProperties.STYLE,
        dimmed
            ? "thumbColor: $Slider.disabledThumbColor; trackValueColor: $Slider.disabledTrackColor"
            : null);
  }

  private void accept(Listener listener) {
    OptionalDouble typed =
        Decimals.parse(field.getText().strip().replace(',', '.').replace('−', '-'));
    boolean changed =
        typed.isPresent() && !field.getText().equals(Text.fixed(value, range.decimals()));
    setValue(
        changed
            ? Math.max(range.least(), Math.min(range.mostTyped(), typed.getAsDouble()))
            : value);
    if (changed) {
      listener.changed(value, true);
    }
  }

  private int position(double at) {
    return (int) Math.round((at - range.least()) / range.step());
  }
}
