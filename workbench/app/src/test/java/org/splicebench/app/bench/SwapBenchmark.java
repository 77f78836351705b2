package org.splicebench.app.bench;

import java.awt.Component;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.splicebench.Progress;
import org.splicebench.app.model.Desk;
import org.splicebench.app.play.Microphone;
import org.splicebench.app.play.PlayedMicrophone;
import org.splicebench.app.play.RecordingSpeaker;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.app.window.MainWindow;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.io.SoundFiles;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;
import org.splicebench.swap.Swap;
import org.splicebench.swap.Swapper;
import org.splicebench.swap.WordToken;
import org.splicebench.take.Synthesiser;

/**
 * Times swaps among the donors of the sample voice and of a folder, and the way from a recording's
 * end to its corrected sound. Needs a display.
 */
public final class SwapBenchmark {
  private SwapBenchmark() {}

  public static void main(String[] args) throws Exception {
    AtomicLong ended = new AtomicLong();
    Audio word = SoundFiles.read(SampleVoice.folder().resolve("digits_2.flac")).speech();
    Microphone microphone =
        format -> {
          ended.set(System.nanoTime());
          return PlayedMicrophone.of(word).open(format);
        };

    Path home = Files.createTempDirectory("splicebench");
    MainWindow window =
        Measuring.onEventThread(
            () -> {
              MainWindow made =
                  new MainWindow(
                      home, AnalysisCache.standard(), new RecordingSpeaker(), microphone, () -> {});
              made.start(Optional.empty());
              made.reveal("Swap");
              return made;
            });
    Desk desk = window.desk();
    await(() -> desk.synthesis().get().isPresent() && desk.jobs().idle());
    Swap swap = Swap.of(1, "K").withDonors(List.of(Path.of(args[0])), true, false);
    swaps(desk.voice().get().orElseThrow(), swap);

    Measuring.onEventThread(
        () -> {
          desk.edit(
              "",
              session ->
                  session.adding(swap.take("B", new Prompt(Prompt.Kind.RECORDING, "digits_10"))));
          return true;
        });
    double[] millis = new double[10];
    for (int i = 0; i < millis.length; i++) {
      await(() -> desk.jobs().idle() && desk.player().playing().get().isEmpty());

      SwingUtilities.invokeLater(() -> named("Record…", JButton.class).doClick(0));
      Thread.sleep(800);
      SwingUtilities.invokeLater(
          () -> {
            named("record text", JTextField.class).setText("two");
            named("record button", JButton.class).doClick(0);
          });
      await(() -> desk.player().playing().get().isPresent());
      millis[i] = (System.nanoTime() - ended.get()) / 1e6;
    }
    Measuring.report("end of a recording to its corrected sound", millis);
    System.exit(0);
  }

  private static void swaps(Synthesiser voice, Swap swap) {
    System.out.println(
        "donors: "
            + Swapper.donors(voice, swap, Progress.NONE).onsets().values().stream()
                .mapToInt(Integer::intValue)
                .sum());
    Measuring.report(
        "a swap, ranked and rendered",
        WordToken.in(voice.corpus()).stream()
            .filter(word -> word.onset().equals("T"))
            .mapToDouble(
                word -> {
                  long start = System.nanoTime();
                  voice.synthesise(
                      swap.withWord(word.number()).take("", Prompt.like(word.recording())),
                      Progress.NONE);
                  return (System.nanoTime() - start) / 1e6;
                })
            .toArray());
  }

  private static <T extends Component> T named(String name, Class<T> type) {
    return Stream.of(Window.getWindows())
        .flatMap(Measuring::all)
        .filter(part -> part.isShowing() && type.isInstance(part) && name.equals(part.getName()))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!Measuring.onEventThread(condition)) {
      Thread.sleep(2);
    }
  }
}
