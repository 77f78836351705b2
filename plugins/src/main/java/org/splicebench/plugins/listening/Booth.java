package org.splicebench.plugins.listening;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import net.miginfocom.swing.MigLayout;
import org.splicebench.InputException;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Bar;
import org.splicebench.api.ui.Text;
import org.splicebench.io.SoundFiles;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;

/**
 * The blind view in which a listener takes a test. It covers the window, and saves each answer as
 * it is given.
 */
final class Booth extends JDialog {
  private static final double GAP_SECONDS = 0.5;
  private static final List<String> LETTERS = List.of("A", "B", "X");

  private final Workbench workbench;
  private final TestFolder folder;
  private final List<ListeningTest.Turn> turns;
  private final JLabel place = Text.muted("");
  private final JTextField typed = new JTextField();
  private final JTextArea problem = Text.paragraph("");
  private final List<JButton> answers = new ArrayList<>();
  private Sitting sitting;
  private int at;
  private List<Audio> sounds = List.of();

  Booth(Window owner, Workbench workbench, TestFolder folder, Sitting sitting) {
    super(owner, ModalityType.APPLICATION_MODAL);
    this.workbench = workbench;
    this.folder = folder;
    this.sitting = sitting;
    Set<Integer> done =
        sitting.answers().stream().map(Sitting.Answer::trial).collect(Collectors.toSet());
    turns =
        folder.test().turns(sitting.id()).stream()
            .filter(turn -> turn.practice() ? done.isEmpty() : !done.contains(turn.trial()))
            .limit(
                folder.test().length()
                    + (done.isEmpty() ? (long) folder.test().practice() : -done.size()))
            .toList();
    setName("booth");
    setUndecorated(true);
    setBounds(owner.getBounds());
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    lay(folder.test().design());
    next();
  }

  @Override
  public void dispose() {
    workbench.jobs().cancel(this);
    workbench.stop();
    super.dispose();
  }

  private void lay(Design design) {
    setLayout(new MigLayout("align center center, wrap, gapy 22, hidemode 3", "[center]"));
    JLabel question = new JLabel(design.question);
    question.putClientProperty(FlatClientProperties.STYLE, "font: 170%");
    place.setName("booth place");
    typed.setName("booth typed");
    typed.setVisible(design.typed());
    typed.addActionListener(event -> getRootPane().requestFocusInWindow());
    JPanel players = Bar.of(button("Play again (Space)", "SPACE", this::playAll));
    for (int i = 0; design.paired() && i < (design == Design.ABX ? 3 : 2); i++) {
      int index = i;
      players.add(
          button(
              "Play " + LETTERS.get(i),
              LETTERS.get(i),
              () -> sounds.stream().skip(index).findFirst().ifPresent(workbench::play)));
    }
    for (String option : design.options()) {
      int choice = answers.size();
      // On release, so that a key that is held down answers only once.
      answers.add(
          button(
              (choice + 1) + "  " + option,
              "released " + (choice + 1) + "|released NUMPAD" + (choice + 1),
              () -> answer(choice)));
    }
    add(place);
    add(question);
    add(players);
    add(typed, "w 300!");
    add(Bar.of(answers.toArray(JComponent[]::new)), "wmin 0");
    add(
        Text.muted(
            (design.typed() ? "Type, press Enter, and then a number." : "Press a number to answer.")
                + " Each answer is saved at once."));
    add(button("Stop for now (Esc)", "ESCAPE", this::dispose));
    add(problem, "w 600!, h 50!");
    getRootPane().setFocusable(true);
  }

  private JButton button(String text, String keys, Runnable work) {
    JButton button = Bar.button(text, text, work);
    button.putClientProperty(FlatClientProperties.STYLE, "font: 120%; margin: 10,10,10,10");
    for (String key : keys.split("\\|", -1)) {
      getRootPane()
          .registerKeyboardAction(
              event -> {
                if (button.isEnabled() && (!typed.isFocusOwner() || key.equals("ESCAPE"))) {
                  work.run();
                }
              },
              KeyStroke.getKeyStroke(key),
              JComponent.WHEN_IN_FOCUSED_WINDOW);
    }
    return button;
  }

  private void next() {
    ListeningTest.Turn turn = turns.get(at);
    place.setText(
        turn.practice()
            ? "Practice " + (at + 1) + " of " + folder.test().practice()
            : (sitting.answers().size() + 1) + " of " + folder.test().length());
    typed.setText("");
    sounds = List.of();
    answers.forEach(button -> button.setEnabled(false));
    workbench
        .jobs()
        .start(
            this,
            progress ->
                folder.test().played(turn).stream()
                    .map(stimulus -> SoundFiles.read(folder.sound(stimulus)).speech())
                    .toList(),
            read -> {
              sounds = read;
              answers.forEach(button -> button.setEnabled(true));
              (typed.isVisible() ? typed : getRootPane()).requestFocusInWindow();
              playAll();
            },
            problem::setText);
  }

  private void playAll() {
    if (!sounds.isEmpty()) {
      int rate = sounds.stream().mapToInt(Audio::rate).max().orElseThrow();
      workbench.play(
          Audio.concatenate(
              sounds.stream()
                  .flatMap(
                      sound ->
                          Stream.of(
                              new Audio(new float[(int) (GAP_SECONDS * rate)], rate),
                              Resampling.to(rate, sound)))
                  .skip(1)
                  .toList()));
    }
  }

  private void answer(int choice) {
    ListeningTest.Turn turn = turns.get(at);
    if (typed.isVisible() && typed.getText().isBlank()) {
      problem.setText("Type what you heard first, or a question mark.");
      typed.requestFocusInWindow();
      return;
    }
    try {
      if (!turn.practice()) {
        Sitting more =
            sitting.with(
                List.of(
                    new Sitting.Answer(
                        turn.trial(), turn.swapped(), turn.x(), choice, typed.getText().strip())));
        folder.save(more);
        sitting = more;
      }
    } catch (InputException e) {
      problem.setText("That answer was not saved. " + e.explanation());
      return;
    }
    problem.setText("");
    if (++at < turns.size()) {
      next();
    } else {
      // The results stay covered until the listener has left.
      workbench.stop();
      sounds = List.of();
      answers.forEach(button -> button.setEnabled(false));
      place.setText("That was the last one. Thank you.");
      getRootPane().requestFocusInWindow();
    }
  }
}
