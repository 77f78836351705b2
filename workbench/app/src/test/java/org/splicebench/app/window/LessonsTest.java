package org.splicebench.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.swing.data.TableCell;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.junit.jupiter.api.Test;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Mfcc;
import org.splicebench.analysis.Power;
import org.splicebench.analysis.Spectra;
import org.splicebench.api.Focus;
import org.splicebench.compare.Version;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.hybrid.Acoustics;
import org.splicebench.joins.JoinMeasures;
import org.splicebench.label.Interval;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Semitones;
import org.splicebench.signal.Windows;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Opens each bundled lesson, and measures what its steps say of its sound. */
class LessonsTest extends GuiTest {
  private final Map<String, Synthesis> said = new HashMap<>();
  private final Map<String, Focus> shown = new HashMap<>();

  private void walk(String title) {
    int openings = ask(() -> window.desk().openings().get());
    if (title.equals("2.")) {
      frame.button("next step").click();
    } else {
      frame.table("lesson list").cell(TableCell.row(title.charAt(0) - '1').column(0)).click();
    }
    await(title, () -> window.desk().openings().get() > openings);
    JsonNode steps = ask(() -> window.desk().session().get().settings("lessons").path("steps"));
    for (JsonNode step : steps) {
      if (!step.equals(steps.get(0))) {
        GuiActionRunner.execute(() -> frame.button("next step").target().doClick(0));
      }
      settled();
      Synthesis now = settled();
      frame.textBox("lesson text").requireText(step.path("text").asText());
      assertThat(List.of(now.take().name(), ask(window::frontPanel)))
          .containsExactly(step.path("take").asText(), step.path("panel").asText());
      assertThat(now.notices()).isEmpty();
      said.put(now.take().name(), now);
      shown.put(now.take().name(), ask(() -> window.desk().focus().get()));
      assertThat(shown.get(now.take().name()).join()).isEqualTo(step.path("join").asInt());
    }
    Synthesiser voice = ask(() -> window.desk().voice().get().orElseThrow());
    Synthesiser fresh = new Synthesiser(voice.corpus(), Map.of(), voice.catalogue());
    Take last = settled().take();
    assertThat(fresh.synthesise(last, Progress.NONE).audio().samples())
        .isEqualTo(said.get(last.name()).audio().samples());
  }

  /** The change in the take's own sound from 20 ms before its selected join to 20 ms after. */
  private double across(String take, ToDoubleBiFunction<Audio, Double> measure) {
    double time = said.get(take).rendering().joinSeconds(shown.get(take).join());
    return Math.abs(
        measure.applyAsDouble(said.get(take).audio(), time + 0.02)
            - measure.applyAsDouble(said.get(take).audio(), time - 0.02));
  }

  private double semitones(String take) {
    return across(take, (audio, time) -> Semitones.of(Analysis.of(audio).pitch().hzAt(time)));
  }

  private double decibels(String take) {
    return across(take, (audio, time) -> Power.at(audio, audio.indexAt(time), Windows.hann(400)));
  }

  private int cut(String take) {
    return said.get(take).rendering().spans().get(shown.get(take).join()).end();
  }

  private double spectrum(String take) {
    Spectra spectra = new Spectra(said.get(take).audio(), 320);
    return Mfcc.decibelsBetween(
        spectra.at(cut(take) - 200, 320).mfcc(), spectra.at(cut(take) + 200, 320).mfcc());
  }

  private double step(String take) {
    return Math.abs(
        said.get(take).audio().at(cut(take)) - said.get(take).audio().at(cut(take) - 1));
  }

  /** The mean of a join sub-cost over the selected join, or else over all. */
  private double measured(String take, String cost) {
    JoinMeasures measures =
        new JoinMeasures(
            ask(() -> window.desk().voice().get().orElseThrow()),
            SpectralSettings.DEFAULT,
            Progress.NONE);
    int index = measures.costs().joinInfos().stream().map(CostInfo::name).toList().indexOf(cost);
    return (shown.get(take).hasJoin()
            ? List.of(shown.get(take).join())
            : said.get(take).artificialJoins())
        .stream()
            .mapToDouble(
                join -> measures.of(said.get(take).selection().joins().get(join).units())[index])
            .average()
            .orElseThrow();
  }

  /** How far the spectrum moves from frame to frame. */
  private static double movement(Audio audio) {
    Frames cepstra = Acoustics.of(audio, Analysis.of(audio).pitch());
    return IntStream.range(1, cepstra.rows())
        .mapToDouble(t -> Vectors.distance(cepstra.row(t), cepstra.row(t - 1)))
        .sorted()
        .skip(cepstra.rows() / 2)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyLessonOpensAndItsClaimsHold() {
    launch(Optional.empty(), speaker);
    settled();
    GuiActionRunner.execute(() -> window.reveal("Lessons"));
    walk("1.");
    assertThat(said.get("natural").selection().joins().get(shown.get("natural").slot()).natural())
        .isTrue();
    assertThat(semitones("bad")).isGreaterThan(3 * semitones("good"));
    assertThat(spectrum("bad")).isGreaterThan(1.5 * spectrum("good"));
    walk("2.");
    assertThat(step("click")).isGreaterThan(3 * step("faded"));
    Audio faded = said.get("out of phase").audio();
    assertThat(Power.at(faded, cut("out of phase"), Windows.hann(100)))
        .isLessThan(
            Math.min(
                    Power.at(faded, cut("out of phase") - 200, Windows.hann(200)),
                    Power.at(faded, cut("out of phase") + 200, Windows.hann(200)))
                - 1);
    walk("3.");
    assertThat(semitones("pitch")).isGreaterThan(6).isGreaterThan(3 * semitones("loudness"));
    assertThat(decibels("loudness")).isGreaterThan(6).isGreaterThan(2 * decibels("pitch"));
    Synthesiser voice = ask(() -> window.desk().voice().get().orElseThrow());
    UnaryOperator<Synthesis> smoothed =
        one ->
            voice.synthesise(
                one.take().withRepairs(one.take().repairs().withProsody(false, true)),
                Progress.NONE);
    double jump = semitones("small");
    said.put("small", smoothed.apply(said.get("small")));
    assertThat(semitones("small")).isLessThan(0.8 * jump);
    assertThat(smoothed.apply(said.get("pitch")).notices())
        .singleElement()
        .asString()
        .contains("too far to smooth");
    walk("4.");
    assertThat(spectrum("values")).isGreaterThan(1.5 * spectrum("slopes"));
    assertThat(measured("slopes", "lsf-d1"))
        .isGreaterThan(measured("values", "lsf-d1"))
        .isGreaterThan(2 * measured("slopes", "mfcc"));
    walk("5.");
    assertThat(measured("no F0", "f0")).isGreaterThan(2 * measured("even", "f0"));
    assertThat(measured("slopes", "lsf-d1")).isLessThan(measured("even", "lsf-d1"));
    assertThat(said.get("PCA").audio().samples())
        .isNotEqualTo(said.get("slopes").audio().samples());
    walk("6.");
    assertThat(Math.max(spectrum("linear"), spectrum("fusion")))
        .isLessThan(0.8 * spectrum("crossfade"));
    walk("9.");
    assertThat(movement(said.get("HMM").audio()))
        .isLessThan(
            0.9
                * Math.min(
                    movement(said.get("plain").audio()),
                    movement(Version.naturalOf(said.get("HMM")).orElseThrow().audio())));
    walk("7.");
    Interval grunt = said.get("keep").heardParasites().get(0);
    assertThat(said.get("keep").audio().between(grunt.startSeconds(), grunt.endSeconds()).peak())
        .isGreaterThan(0.1f);
    assertThat(said.get("cut").audio().seconds())
        .isEqualTo(said.get("keep").audio().seconds() - grunt.seconds(), within(0.006));
    assertThat(said.get("penalise").parasites()).isEmpty();
    walk("8.");
    assertThat(said.get("t for k").selection().units())
        .filteredOn(unit -> unit.phone().symbol().equals("t"))
        .extracting(unit -> unit.recording().files().speaker())
        .containsOnly("lo");
    assertThat(said.get("t for k").audio().samples())
        .endsWith(said.get("original").audio().between(0.35, 9).samples());

    frame.button("write lesson").click();
    menu("Add Step…");
    JOptionPaneFinder.findOptionPane().using(robot).textBox("answer").setText("<html>mine");
    answer("OK");
    frame.textBox("lesson text").requireText("<html>mine");
    int size = ask(() -> frame.textBox("lesson text").target().getFont().getSize());
    menu("Presentation Mode");
    assertThat(ask(() -> frame.textBox("lesson text").target().getFont().getSize()))
        .isGreaterThan(size + 2);
    menu("Presentation Mode");
  }
}
