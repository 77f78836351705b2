package org.splicebench.app.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;
import org.splicebench.InputException;
import org.splicebench.api.ui.Text;
import org.splicebench.app.play.Capture;
import org.splicebench.app.play.Microphone;
import org.splicebench.signal.Audio;

/** Records a word or a sentence, with a level meter. */
final class RecordDialog extends JDialog {
  private static final int METER_RANGE_DB = 60;
  private static final double SHORTEST_SECONDS = 0.1;

  /** {@code home} takes the recordings of a session that has no file yet. */
  record Setup(JFrame owner, Microphone microphone, Path home) {}

  /** {@code text} is empty if the user gave none. */
  record Made(Audio audio, String text) {}

  private final Microphone microphone;
  private final JTextField text = new JTextField();
  private final JProgressBar meter = new JProgressBar(0, METER_RANGE_DB);
  private final JTextArea state =
      Text.paragraph(
          "Type what you will say, so that its phones can be found. Enter starts and stops.");
  private final JButton button = new JButton("Record");
  private final javax.swing.Timer timer = new javax.swing.Timer(40, event -> follow());
  private Optional<Capture> capture = Optional.empty();
  private Optional<Made> made = Optional.empty();

  private RecordDialog(Setup setup) {
    super(setup.owner(), "Record", true);
    microphone = setup.microphone();
    setName("record");
    setLayout(new MigLayout("insets 12, wrap 2", "[][380:380:, grow, fill]"));
    text.setName("record text");
    text.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "a word or a sentence");
    state.setName("record state");
    button.setName("record button");
    button.addActionListener(event -> capture.ifPresentOrElse(this::finish, this::begin));
    JButton cancel = new JButton("Cancel");
    cancel.setName("record cancel");
    cancel.addActionListener(event -> dispose());
    add(new JLabel("Text"));
    add(text);
    add(new JLabel("Level"));
    add(meter, "h 10!");
    add(state, "span, growx, wmin 0, h 52!");
    add(button, "span, split 2, align right, sizegroup b");
    add(cancel, "sizegroup b");
    getRootPane().setDefaultButton(button);
    getRootPane()
        .registerKeyboardAction(
            event -> dispose(),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    pack();
    setLocationRelativeTo(setup.owner());
  }

  /** Empty if the user cancels. */
  static Optional<Made> ask(Setup setup) {
    RecordDialog dialog = new RecordDialog(setup);
    dialog.setVisible(true);
    dialog.timer.stop();
    dialog.capture.ifPresent(Capture::stop);
    return dialog.made;
  }

  private void begin() {
    try {
      capture = Optional.of(Capture.start(microphone));
      button.setText("Stop");
      timer.start();
    } catch (InputException e) {
      state.setText(e.explanation());
    }
  }

  private void follow() {
    capture.ifPresent(
        now -> {
          meter.setValue((int) (METER_RANGE_DB + 20 * Math.log10(now.peak() + 1e-6)));
          state.setText("Recording: " + Text.fixed(now.seconds(), 1) + " s");
          if (!now.running()) {
            finish(now);
          }
        });
  }

  private void finish(Capture running) {
    Audio audio = running.stop();
    timer.stop();
    capture = Optional.empty();
    if (audio.seconds() < SHORTEST_SECONDS || audio.peak() == 0) {
      button.setText("Record");
      state.setText(
          "Nothing was heard. Check that the microphone is on, and that Splicebench may use it.");
    } else {
      made = Optional.of(new Made(audio, text.getText().strip()));
      dispose();
    }
  }
}
