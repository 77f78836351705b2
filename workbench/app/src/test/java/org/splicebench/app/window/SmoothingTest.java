package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.splicebench.app.figure.Page;
import org.splicebench.app.figure.PictureFormat;
import org.splicebench.app.play.Playback;
import org.splicebench.io.CsvTable;
import org.splicebench.label.Interval;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

class SmoothingTest extends GuiTest {
  private void launchAndSay() throws IOException {
    launchOnDigits();
    type("nine fine wines");
    settled();
  }

  private void selectJoin(IntPredicate wanted) {
    Synthesis synthesis = settled();
    robot.click(
        timeline(),
        at(
            "Join cost",
            synthesis
                .rendering()
                .joinSeconds(
                    synthesis.selection().artificialJoins().stream()
                        .filter(wanted::test)
                        .findFirst()
                        .orElseThrow())));
    settled();
  }

  @Test
  void oneJoinIsOverriddenAndAnotherSaysWhyItIsNotFused() throws IOException {
    launchAndSay();
    frame.radioButton("smoothing fusion").click();
    Synthesis fused = settled();
    press(KeyEvent.VK_S);
    selectJoin(join -> !fused.repaired().treatments().get(join).reason().isEmpty());
    assertThat(frame.label("repair outcome").text()).contains("Crossfade instead. ");
    selectJoin(join -> fused.repaired().treatments().get(join).offered().size() > 1);
    assertThat(frame.label("repair outcome").text()).contains("Fusion over");
    assertThat(heardAfter(() -> frame.button("play Unit").click())).isNotEmpty();
    frame.comboBox("fusion unit").selectItem(2);
    Audio picked = settled().audio();
    assertThat(picked.samples()).isNotEqualTo(fused.audio().samples());
    assertThat(heardAfter(() -> frame.slider("D1").slideToMaximum())).isNotEmpty();
    assertThat(settled().audio().samples()).isNotEqualTo(picked.samples());
    frame.comboBox("join smoothing").selectItem("Linear");
    assertThat(settled().repaired().treatments().values())
        .filteredOn(treatment -> treatment.smoothing().equals("linear"))
        .hasSize(1);
  }

  @Test
  void theSelectionIsCutOutAndComesBack() throws IOException {
    launchAndSay();
    Synthesis whole = settled();
    robot.click(
        timeline(),
        at("words", whole.annotation().words().orElseThrow().items().get(2).middleSeconds()));
    press(KeyEvent.VK_DELETE);
    assertThat(settled().annotation().words().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("nine", "wines");
    menu("Undo");
    assertThat(settled().audio().samples()).isEqualTo(whole.audio().samples());
  }

  @Test
  void fourVariantsAreSwitchedInOneLoopAndChosenBlind() throws IOException {
    launchAndSay();
    frame.tabbedPane("panels").selectTab("Compare");
    frame.button("variants").click().click();
    settled();
    assertThat(ask(() -> window.desk().session().get().takes())).hasSize(5);
    assertThat(Stream.of(frame.table("comparison").contents()).map(row -> row[0]))
        .containsExactly("A plain", "A crossfade", "A linear", "A fusion");
    await("silence", () -> window.desk().player().playing().get().isEmpty());
    press(KeyEvent.VK_1);
    Optional<Playback> loop = ask(window.desk().player().playing()::get);
    press(KeyEvent.VK_4);
    assertThat(ask(window.desk().player().playing()::get)).isPresent().isEqualTo(loop);
    assertThat(settled().take().name()).isEqualTo("A crossfade");
    frame.checkBox("blind").check();
    assertThat(
            ask(
                () ->
                    robot
                        .finder()
                        .findAll(
                            window.frame(),
                            part ->
                                part.isShowing()
                                    && String.valueOf(part.getName()).startsWith("compar"))))
        .isEmpty();
    frame.button("choose").click();
    assertThat(frame.label("blind choice").text()).startsWith("You chose A ");
    frame.table("comparison").requireVisible();
  }

  @Test
  void theTimelineAndEveryPanelExportAsPicturesAndNumbers() throws Exception {
    launchOnDigits();
    frame.radioButton("smoothing fusion").click();
    settled();
    menu("Select Worst Join");
    JTabbedPane tabs = frame.tabbedPane("panels").target();
    for (String title :
        List.of(
            "Candidates",
            "Join",
            "All joins",
            "Join space",
            "Formant lab",
            "Smoothing",
            "Compare")) {
      frame.tabbedPane("panels").selectTab(title);
      if (title.equals("Compare")) {
        frame.button("variants").click();
      }
      settled();
      Page page = ask(() -> new Page((JComponent) tabs.getSelectedComponent()));
      assertThat(ask(page::data))
          .as(title)
          .isNotEmpty()
          .allSatisfy(
              data -> assertThat(data.rows()).allMatch(row -> row.size() == data.columns().size()));
      byte[] svg = ask(() -> PictureFormat.SVG.render(page));
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(svg))
                  .getElementsByTagName("text")
                  .getLength())
          .as(title)
          .isGreaterThan(10);
    }
    assertThat(
            new String(
                ask(() -> PictureFormat.PDF.render(new Page(tabs))), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF")
        .contains("%%EOF");
    SwingUtilities.invokeLater(frame.menuItem("Timeline as PNG…").target()::doClick);
    choose(folder.resolve("t"));
    settled();
    BufferedImage image = ImageIO.read(folder.resolve("t.png").toFile());
    assertThat(
            IntStream.range(0, image.getWidth())
                .map(x -> image.getRGB(x, image.getHeight() * 2 / 3))
                .distinct()
                .count())
        .isGreaterThan(50);
    SwingUtilities.invokeLater(frame.menuItem("Timeline's Data as CSV…").target()::doClick);
    choose(folder.resolve("t"));
    assertThat(CsvTable.read(settledFile("t-joins.csv"), "time_s", "cost_f0"))
        .hasSameSizeAs(settled().selection().artificialJoins());
  }

  private Path settledFile(String name) {
    settled();
    return folder.resolve(name);
  }
}
