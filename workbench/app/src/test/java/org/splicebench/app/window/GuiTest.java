package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.sampled.LineUnavailableException;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.core.matcher.JButtonMatcher;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.app.Samples;
import org.splicebench.app.play.Microphone;
import org.splicebench.app.play.RecordingSpeaker;
import org.splicebench.app.play.Speaker;
import org.splicebench.app.timeline.Timeline;
import org.splicebench.io.Pcm;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

/** Drives the real window with a robot's mouse and keyboard. */
abstract class GuiTest {
  private static final long PATIENCE_MILLIS = 90_000;

  @TempDir Path folder;
  Robot robot;
  FrameFixture frame;
  MainWindow window;
  final RecordingSpeaker speaker = new RecordingSpeaker();
  Microphone microphone =
      format -> {
        throw new LineUnavailableException("no device");
      };
  final AtomicBoolean quit = new AtomicBoolean();
  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

  @BeforeEach
  void startRobot() {
    FailOnThreadViolationRepaintManager.install();
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> uncaught.add(e));
    robot = BasicRobot.robotWithNewAwtHierarchy();
    robot.settings().delayBetweenEvents(10);
    robot.settings().eventPostingDelay(20);
  }

  @AfterEach
  void closeEverything() {
    GuiActionRunner.execute(window::dispose);
    robot.cleanUp();
    assertThat(uncaught).isEmpty();
  }

  Path home() {
    return folder.resolve("home");
  }

  /** Starts the program, without waiting for the answers to any questions. */
  void launch(Optional<Path> opened, Speaker output) {
    quit.set(false);
    window =
        ask(
            () ->
                new MainWindow(
                    home(),
                    Samples.CACHE,
                    output,
                    format -> microphone.open(format),
                    () -> quit.set(true)));
    SwingUtilities.invokeLater(() -> window.start(opened));
    await("the window", () -> window.frame().isShowing());
    frame = new FrameFixture(robot, window.frame());
  }

  /** Starts on a small voice, and waits for its first sentence. */
  Path launchOnDigits() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    launch(Optional.of(voice), speaker);
    settled();
    return voice;
  }

  static <T> T ask(Callable<T> question) {
    return GuiActionRunner.execute(question);
  }

  void await(String what, Callable<Boolean> condition) {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!ask(condition)) {
      assertThat(uncaught).isEmpty();
      assertThat(System.currentTimeMillis()).as("waiting for " + what).isLessThan(deadline);
      Pause.pause(10);
    }
  }

  /** The current take's synthesis, once all work is done. */
  Synthesis settled() {
    robot.waitForIdle();
    await(
        "the synthesis",
        () -> window.desk().jobs().idle() && window.desk().synthesis().get().isPresent());
    return ask(() -> window.desk().synthesis().get().orElseThrow());
  }

  /** Does something, and returns the bytes that it plays. */
  byte[] heardAfter(Runnable action) {
    await(
        "silence",
        () -> window.desk().jobs().idle() && window.desk().player().playing().get().isEmpty());
    int before = speaker.finished().size();
    action.run();
    await("the sound", () -> speaker.finished().size() > before);
    return speaker.finished().get(before);
  }

  void type(String sentence) {
    frame
        .textBox("sentence")
        .selectAll()
        .enterText(sentence)
        .pressAndReleaseKeys(KeyEvent.VK_ENTER);
  }

  /** Presses a key. */
  void press(int key, int... modifiers) {
    robot.pressAndReleaseKey(key, modifiers);
  }

  void menu(String item) {
    frame.menuItem(item).click();
  }

  Timeline timeline() {
    return robot.finder().findByType(window.frame(), Timeline.class);
  }

  Point at(String track, double seconds) {
    Timeline timeline = timeline();
    return ask(() -> timeline.pointAt(track, seconds));
  }

  /** Answers the open dialog, and returns what it said. */
  String answer(String button) {
    JOptionPaneFixture dialog = JOptionPaneFinder.findOptionPane().withTimeout(20_000).using(robot);
    String text = dialog.textBox("dialog text").text();
    dialog.button(JButtonMatcher.withText(button)).click();
    return text;
  }

  void choose(Path path) {
    JFileChooserFixture chooser =
        JFileChooserFinder.findFileChooser().withTimeout(20_000).using(robot);
    chooser.fileNameTextBox().setText(path.toString());
    chooser.approve();
  }

  static byte[] bytes(Audio audio) {
    return Pcm.encode(audio, 16);
  }
}
