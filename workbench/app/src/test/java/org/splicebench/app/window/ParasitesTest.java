package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.splicebench.app.Samples;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.TextGridWriter;
import org.splicebench.io.WavWriter;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.take.Synthesis;

class ParasitesTest extends GuiTest {
  /** The digits, each with the onset of "eight" spliced in before it. */
  private Path infested() throws IOException {
    Path clean = Samples.digits(folder.resolve("clean"));
    Path voice = folder.resolve("voice");
    Function<Integer, List<Interval>> phones =
        n ->
            LabelFiles.read(clean.resolve("digits_" + n + ".TextGrid"))
                .phones()
                .orElseThrow()
                .items();
    Function<Integer, Double> onset =
        n ->
            phones.apply(n).stream()
                .filter(item -> !item.label().isEmpty())
                .findFirst()
                .orElseThrow()
                .startSeconds();
    Audio glottal =
        Samples.sound(clean.resolve("digits_8.flac"))
            .between(onset.apply(8), onset.apply(8) + 0.07)
            .faded();
    for (int copy = 0; copy < 20; copy++) {
      int n = copy % 10;
      Audio word = Samples.sound(clean.resolve("digits_" + n + ".flac"));
      Audio lead = copy < 10 ? glottal : glottal.scaled(0);
      Audio made =
          new Audio(
              Frames.concatenate(
                      Stream.of(
                              new float[1600],
                              lead.samples(),
                              word.between(onset.apply(n), word.seconds()).samples())
                          .map(samples -> new Frames(samples, 1))
                          .toList(),
                      1)
                  .values(),
              word.rate());
      double shift = 0.17 - onset.apply(n);
      WavWriter.write(voice.resolve(copy + ".wav"), made, 16);
      TextGridWriter.write(
          voice.resolve(copy + ".TextGrid"),
          new Annotation(
              List.of(
                  Tier.ofIntervals(
                      "phones",
                      phones.apply(n).stream()
                          .filter(item -> !item.label().isEmpty())
                          .map(
                              item ->
                                  new Interval(
                                      item.startSeconds() + shift,
                                      Math.min(made.seconds(), item.endSeconds() + shift),
                                      item.label()))
                          .toList()))),
          made.seconds());
    }
    return voice;
  }

  private List<String> column(int index) {
    settled();
    return ask(
        () -> {
          JTable table = frame.table("parasite finds").target();
          return IntStream.range(0, table.getRowCount())
              .mapToObj(row -> String.valueOf(table.getValueAt(row, index)))
              .toList();
        });
  }

  @Test
  void parasitesAreFoundReviewedLearntAndTreated() throws IOException {
    Path voice = infested();
    launch(Optional.of(voice), speaker);
    settled();
    type("like:5");
    frame.tabbedPane("panels").selectTab("Parasites");
    frame.button("Train").click();
    assertThat(answer("OK")).contains("PRG has 0 of the 5");
    frame.comboBox("detector").selectItem("HMM");
    frame.button("Find in corpus").click();
    await(
        "the finds", () -> frame.label("parasite state").target().getText().contains("to review"));
    int count = column(0).size();
    press(KeyEvent.VK_X);
    assertThat(column(0)).containsOnlyOnce("rejected");
    menu("Undo");
    frame.table("parasite finds").selectRows(0);
    settled();
    double length = Double.parseDouble(column(3).get(0));
    press(KeyEvent.VK_COMMA);
    assertThat(Double.parseDouble(column(3).get(0))).isEqualTo(length + 4, within(1e-6));
    for (int i = 0; i < count; i++) {
      press(KeyEvent.VK_Y);
      settled();
    }
    assertThat(column(0)).containsOnly("accepted");
    frame.button("Train").click();
    await(
        "the scores", () -> frame.label("parasite state").target().getText().startsWith("Trained"));
    assertThat(frame.table("parasite scores").contents()[0]).startsWith("Yours", "PRG HMM");

    Synthesis kept = settled();
    assertThat(kept.heardParasites().get(0).endSeconds()).isEqualTo(0.17, within(0.02));
    frame.button("Compare the three").click();
    await(
        "the lanes",
        () -> window.desk().jobs().idle() && window.desk().session().get().takes().size() == 4);
    assertThat(Stream.of(frame.table("comparison").contents()).map(row -> row[0]))
        .containsExactly("A keep", "A cut", "A penalise", "Natural");

    Path out = folder.resolve("out");
    assertThat(Samples.run("parasites", "detect", voice, "--out", voice).err())
        .contains("not replaced");
    assertThat(Samples.run("parasites", "detect", voice, "--method", "hmm", "--out", out).status())
        .isZero();
    for (int copy = 0; copy < 20; copy++) {
      Files.copy(voice.resolve(copy + ".wav"), out.resolve(copy + ".wav"));
    }
    assertThat(Samples.run("parasites", "train", out, "--out", folder.resolve("m")).out())
        .contains("PRG      BVM");
    assertThat(
            Samples.run(
                    "say",
                    "--corpus",
                    out,
                    "--like",
                    out.resolve("5.wav"),
                    "--parasites",
                    "cut",
                    "--out",
                    folder.resolve("cut.wav"))
                .status())
        .isZero();
    assertThat(Samples.sound(folder.resolve("cut.wav")).seconds())
        .isLessThan(kept.audio().seconds() - 0.03);
  }
}
