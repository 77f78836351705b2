package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JRadioButton;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.junit.jupiter.api.Test;
import org.splicebench.api.Focus;
import org.splicebench.app.Samples;
import org.splicebench.app.model.Viewport;
import org.splicebench.app.timeline.Timeline;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Weight;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

class EditingTest extends GuiTest {
  @Test
  void slidersReselectAndEveryChangeIsUndone() throws IOException {
    launchOnDigits();
    Synthesis first = settled();
    frame.slider("weight power").slideToMaximum();
    Synthesis moved = settled();
    assertThat(moved.take().costs().weights()).containsEntry("power", new Weight(4, true));
    assertThat(moved.selection().units()).isNotEqualTo(first.selection().units());
    frame.checkBox("cost mfcc").uncheck();
    assertThat(settled().selection().joins().get(0).cost().parts()).doesNotContainKey("mfcc");
    menu("Undo");
    assertThat(settled().audio().samples()).isEqualTo(moved.audio().samples());
    menu("Undo");
    assertThat(settled().audio().samples()).isEqualTo(first.audio().samples());
    frame.textBox("weight power value").requireText("1.00");
    menu("Redo");
    assertThat(settled().take()).isEqualTo(moved.take());
  }

  @Test
  void takesAreCopiedRenamedAndSwitchedByKeyButNotWhileTyping() throws IOException {
    launchOnDigits();
    frame.button("duplicate take").click();
    frame.radioButton("smoothing none").click();
    menu("Rename Take…");
    JOptionPaneFixture dialog = JOptionPaneFinder.findOptionPane().using(robot);
    dialog.textBox().setText("<html>plain");
    dialog.okButton().click();
    frame.toggleButton("take 2").requireText("<html>plain").requireSelected();
    // With no window manager, only a click brings the focus back from a dialog.
    frame.textBox("sentence").click().selectAll().enterText("1 w");
    frame.textBox("sentence").requireText("1 w");
    assertThat(settled().take().smoothing()).isEqualTo("none");
    assertThat(speaker.finished()).isEmpty();
    robot.click(timeline(), at("Spectrogram", 0.01));
    press(KeyEvent.VK_1);
    assertThat(settled().take().smoothing()).isEqualTo("crossfade");
    frame.radioButton("smoothing crossfade").requireSelected();
    frame.textBox("sentence").click();
    frame.tabbedPane("panels").selectTab("Judge");
    press(KeyEvent.VK_2);
    assertThat(settled().take().smoothing()).isEqualTo("none");
  }

  @Test
  void tabPlaysExactlyTheDraggedStretchAndTheWheelZoomsToSamples() throws IOException {
    launchOnDigits();
    Audio audio = settled().audio();
    robot.pressMouse(timeline(), at("Waveform", 0.9), MouseButton.LEFT_BUTTON);
    robot.moveMouse(timeline(), at("Waveform", 0.7));
    robot.moveMouse(timeline(), at("Waveform", 0.6));
    robot.releaseMouseButtons();
    Focus focus = ask(() -> window.desk().focus().get());
    assertThat(new double[] {focus.startSeconds(), focus.endSeconds()})
        .containsExactly(new double[] {0.6, 0.9}, within(0.01));
    assertThat(heardAfter(() -> press(KeyEvent.VK_TAB)))
        .isEqualTo(bytes(audio.between(focus.startSeconds(), focus.endSeconds())));
    Timeline timeline = timeline();
    Point pointer = at("Waveform", 0.75);
    ask(
        () -> {
          timeline.dispatchEvent(
              new MouseWheelEvent(
                  timeline,
                  MouseEvent.MOUSE_WHEEL,
                  0,
                  0,
                  pointer.x,
                  pointer.y,
                  0,
                  false,
                  MouseWheelEvent.WHEEL_UNIT_SCROLL,
                  1,
                  -60));
          timeline.paintImmediately(timeline.getBounds());
          return true;
        });
    Viewport view = ask(window.desk().stage()::viewport);
    assertThat(view.seconds() * audio.rate()).isCloseTo(16, within(0.01));
    assertThat(view.startSeconds()).isCloseTo(0.75, within(0.01));
  }

  @Test
  void aLoopGoesOnWithTheNewSoundAfterAChange() throws IOException {
    launchOnDigits();
    frame.toggleButton("loop").click();
    JButton play = frame.button("play").target();
    JRadioButton none = frame.radioButton("smoothing none").target();
    ask(
        () -> {
          play.doClick(0);
          none.doClick(0);
          return true;
        });
    byte[] plain = bytes(settled().audio());
    await("the loop to move on", () -> window.desk().transport().cursorSeconds().orElse(0) > 2);
    press(KeyEvent.VK_ESCAPE);
    await("the sound to end", () -> speaker.finished().size() == 1);
    // One unbroken playing, which by its second second is the new sound.
    assertThat(Arrays.copyOfRange(speaker.finished().get(0), 48_000, 64_000))
        .isEqualTo(Arrays.copyOfRange(plain, 48_000, 64_000));
  }

  @Test
  void aCandidateIsBannedAndFoundInItsRecording() throws IOException {
    launchOnDigits();
    frame.tabbedPane("panels").selectTab("Candidates");
    Synthesis first = settled();
    int slot =
        IntStream.range(0, 100)
            .filter(i -> first.selection().units().get(i).phone().symbol().equals("N"))
            .findFirst()
            .orElseThrow();
    Unit unit = first.selection().units().get(slot);
    robot.click(
        timeline(),
        at(
            "units",
            (first.rendering().startSeconds(slot) + first.rendering().endSeconds(slot)) / 2));
    settled();
    assertThat(heardAfter(() -> frame.button("play alone").click()))
        .hasSize(2 * (int) Math.round(16_000 * unit.seconds()));
    frame.button("source").click();
    settled();
    frame.label("source name").requireText("Recording: " + unit.recording().name());
    assertThat(ask(window.desk().stage()::focus))
        .isEqualTo(Focus.between(unit.start().seconds(), unit.end().seconds()));
    frame.button("ban").click();
    assertThat(settled().selection().units()).doesNotContain(unit);
    frame.button("ban").requireText("Allow");
    frame.table("candidates").tableHeader().clickColumn("ms");
    assertThat(
            Stream.of(frame.table("candidates").contents())
                .map(row -> Integer.valueOf(row[3]))
                .toList())
        .hasSizeGreaterThan(2)
        .isSorted();
  }

  @Test
  void aSearchHitIsPlayedAndBecomesTheTarget() throws IOException {
    Path voice = launchOnDigits();
    frame.textBox("search").enterText("sev");
    settled();
    frame.list("hits").requireItemCount(1).clickItem(0);
    settled();
    assertThat(heardAfter(() -> frame.button("use as target").click()))
        .isEqualTo(bytes(Samples.sound(voice.resolve("digits_7.flac"))));
    menu("Export WAV…");
    choose(folder.resolve("seven"));
    settled();
    assertThat(Samples.sound(folder.resolve("seven.wav")).samples())
        .isEqualTo(Samples.sound(voice.resolve("digits_7.flac")).samples());
  }
}
