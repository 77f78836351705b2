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
import javax.swing.Timer;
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
  private final JLabel heading = Text.literal(new JLabel());
  private final JLabel place = new JLabel();
  private final JPanel trial =
      new JPanel(new MigLayout("insets 0, wrap, gapy 22, hidemode 3", "[center]"));
  private final JButton start = button("Start (Enter)", "ENTER", this::begin);
  private final JButton leave = button("Stop for now (Esc)", "ESCAPE", this::dispose);
  private final JLabel silent =
      new JLabel(
          "No sound device was found, so nothing can be heard. Connect one, and play again.");
  private final Timer deviceCheck = new Timer(300, event -> showDevice());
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
    page(
        folder.test().title(),
        folder.test().design().description + " " + Text.count(turns.size(), "trial") + " to go.",
        true);
  }

  /** Shows words in place of the trial. */
  private void page(String title, String words, boolean starts) {
    heading.setText(title);
    place.setText(words);
    trial.setVisible(false);
    start.setVisible(starts);
    start.setEnabled(start.isVisible());
    leave.setText(start.isVisible() ? "Stop for now (Esc)" : "Close (Esc)");
    answers.forEach(answer -> answer.setEnabled(false));
    getRootPane().requestFocusInWindow();
  }

  private void begin() {
    start.setVisible(false);
    start.setEnabled(false);
    heading.setText(folder.test().design().question);
    trial.setVisible(true);
    next();
  }

  @Override
  public void dispose() {
    deviceCheck.stop();
    workbench.jobs().cancel(this);
    workbench.stop();
    super.dispose();
  }

  private void lay(Design design) {
    setLayout(new MigLayout("align center center, wrap, gapy 22, hidemode 3", "[center]"));
    heading.putClientProperty(FlatClientProperties.STYLE, "font: 170%");
    silent.putClientProperty(
        FlatClientProperties.STYLE,
        "[light]foreground: #B3261E; [dark]foreground: #FF8A80; font: bold");
    start.setName("booth start");
    showDevice();
    deviceCheck.start();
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
    trial.add(players);
    trial.add(typed, "w 300!");
    trial.add(Bar.of(answers.toArray(JComponent[]::new)), "wmin 0");
    trial.add(
        Text.muted(
            (design.typed() ? "Type, press Enter, and then a number." : "Press a number to answer.")
                + " Each answer is saved at once."));
    Stream.of(heading, place, trial, start, leave, silent).forEach(part -> add(part, "wmin 0"));
    add(problem, "w 600!, h 50!");
    getRootPane().setFocusable(true);
  }

  private void showDevice() {
    silent.setVisible(workbench.soundMissing().get());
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
      page("Thank you", "That was the last one, and your answers are saved.", false);
    }
  }
}
