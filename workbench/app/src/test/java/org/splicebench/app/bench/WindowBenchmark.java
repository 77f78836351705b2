package org.splicebench.app.bench;

import static org.splicebench.app.bench.Measuring.all;
import static org.splicebench.app.bench.Measuring.heapMegabytes;
import static org.splicebench.app.bench.Measuring.onEventThread;
import static org.splicebench.app.bench.Measuring.report;
import static org.splicebench.app.bench.Measuring.uptime;

import java.awt.Component;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.splicebench.api.Focus;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Viewport;
import org.splicebench.app.play.Microphone;
import org.splicebench.app.play.Speaker;
import org.splicebench.app.window.MainWindow;
import org.splicebench.corpus.AnalysisCache;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;
import org.splicebench.prompt.Prompt;
import org.splicebench.repair.JoinRepair;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Take;

/** Times the real window on the sample voice, or on the folder named. Needs a display. */
public final class WindowBenchmark {
  private final MainWindow window;
  private final Desk desk;
  private final JComponent timeline;

  private WindowBenchmark(MainWindow window) {
    this.window = window;
    desk = window.desk();
    timeline = find("timeline", JComponent.class);
  }

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("splicebench");
    WindowBenchmark bench =
        onEventThread(
            () -> {
              MainWindow window =
                  new MainWindow(
                      scratch,
                      new AnalysisCache(scratch),
                      Speaker.SYSTEM,
                      Microphone.SYSTEM,
                      () -> {});
              window.start(Stream.of(args).findFirst().map(Path::of));
              return new WindowBenchmark(window);
            });
    onEventThread(bench::paint);
    System.out.printf("window painted: %d ms after the JVM started%n", uptime());
    while (onEventThread(() -> bench.desk.synthesis().get().isEmpty())) {
      Thread.sleep(5);
    }
    System.out.printf(
        "first sentence, with an empty cache: %d ms after the JVM started%n", uptime());
    bench.awaitIdle();
    System.out.printf(
        "trajectories fitted in the background: %d ms after the JVM started%n", uptime());
    if (System.getenv("LONG_RECORDING") != null) {
      bench.scrollThrough(Path.of(System.getenv("LONG_RECORDING")));
    } else {
      bench.run();
    }
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    System.exit(0);
  }

  private void run() throws Exception {
    System.out.printf(
        "sentence: %.2f s; timeline: %d x %d pixels%n",
        desk.synthesis().get().orElseThrow().audio().seconds(),
        timeline.getWidth(),
        timeline.getHeight());
    onEventThread(
        () -> {
          Synthesis synthesis = desk.synthesis().get().orElseThrow();
          synthesis.worstJoin().ifPresent(join -> desk.select(Focus.onJoin(synthesis, join)));
          return true;
        });
    weightMoves();
    Take plain = desk.session().get().take();
    untilSynthesised(
        take ->
            take.withCosts(
                take.costs()
                    .with("mfcc-d1", Weight.of(1))
                    .with("lsf-d1", Weight.of(1))
                    .withSpectral(SpectralSettings.DEFAULT.keeping(8))));
    System.out.println("with derivative costs and PCA:");
    stalls();
    memory();
    untilSynthesised(take -> plain);
    report("zoom frame", frames(i -> desk.stage().zoom(i / 40 % 2 == 0 ? 1.2 : 1 / 1.2, 1.3)));
    report(
        "scroll frame",
        frames(
            i -> desk.stage().setViewport(new Viewport(0.01 * (i % 150), 1.5 + 0.01 * (i % 150)))));
    inspectJoins();
    scatter();
    repairs();
  }

  /** Moves weights while another thread keeps asking the event thread for a moment. */
  private void stalls() throws Exception {
    AtomicLong longest = new AtomicLong();
    java.util.Timer probe = new java.util.Timer(true);
    probe.schedule(
        new TimerTask() {
          @Override
          public void run() {
            long asked = System.nanoTime();
            SwingUtilities.invokeLater(
                () -> longest.accumulateAndGet(System.nanoTime() - asked, Math::max));
          }
        },
        0,
        10);
    weightMoves();
    probe.cancel();
    System.out.printf("  the longest wait for the event thread: %.0f ms%n", longest.get() / 1e6);
  }

  private void memory() throws Exception {
    for (int i = 0; i <= 1000; i++) {
      if (i % 500 == 0) {
        System.out.println("heap after " + i + " edits: " + heapMegabytes() + " MB");
      }
      Weight weight = Weight.of(0.5 + i / 1000.0);
      untilSynthesised(take -> take.withCosts(take.costs().with("f0", weight)));
    }
  }

  /** Shows a long recording, and scrolls through it a minute and then five seconds at a time. */
  private void scrollThrough(Path audio) throws Exception {
    timed(() -> desk.showFile(audio), timeline);
    for (int width : new int[] {60, 5}) {
      report(
          "scrolling " + width + " s of a long recording",
          frames(
              i ->
                  desk.stage()
                      .setViewport(
                          new Viewport(
                              1800 + 0.1 * width * i / 2, 1800 + width + 0.1 * width * i / 2))));
    }
  }

  /** With fusion on: the first time for a new sentence, and changing one join's smoother. */
  private void repairs() throws Exception {
    showTab("Smoothing");
    timed(() -> desk.editTake("", take -> take.withSmoothing("fusion")), timeline);
    Synthesis fused = desk.synthesis().get().orElseThrow();
    List<Integer> joins =
        fused.selection().artificialJoins().stream()
            .filter(join -> fused.repaired().treatments().get(join).region().isPresent())
            .toList();
    double[] changes = new double[100];
    for (int i = 0; i < changes.length; i++) {
      int join = joins.get(i % joins.size());
      Optional<String> smoothing = Optional.of(i / joins.size() % 2 == 0 ? "linear" : "fusion");
      timed(() -> desk.select(Focus.onJoin(fused, join)), timeline);
      changes[i] =
          untilSynthesised(
              take ->
                  take.withRepairs(
                      take.repairs()
                          .with(
                              new JoinRepair(
                                  fused.selection().joins().get(join).chosen().ref(),
                                  smoothing,
                                  Optional.empty()))));
    }
    report("one join's repair changed, to new audio", changes);
    DoubleStream.Builder millis = DoubleStream.builder();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (String line : Files.readAllLines(Path.of(System.getProperty("sentences")))) {
      millis.add(
          untilSynthesised(
              take -> take.withPrompt(Prompt.text(line.substring(line.indexOf('\t') + 1)))));
      seconds.accept(desk.synthesis().get().orElseThrow().audio().seconds());
    }
    report(
        String.format("a new sentence (mean %.1f s) selected and fused", seconds.getAverage()),
        millis.build().toArray());
  }

  private double untilSynthesised(UnaryOperator<Take> change) throws Exception {
    awaitIdle();
    CompletableFuture<Long> done = new CompletableFuture<>();
    long start = System.nanoTime();
    SwingUtilities.invokeLater(
        () -> {
          desk.editTake("", change);
          desk.pipeline().whenCurrent(() -> done.complete(System.nanoTime()));
        });
    return (done.get() - start) / 1e6;
  }

  /** From selecting a join until its panel, with all its parts, is painted. */
  private void inspectJoins() throws Exception {
    JComponent panel = showTab("Join");
    Synthesis synthesis = desk.synthesis().get().orElseThrow();
    List<Integer> joins = synthesis.selection().artificialJoins();
    double[] millis = new double[150];
    for (int i = 0; i < millis.length; i++) {
      Focus focus = Focus.onJoin(synthesis, joins.get(i % joins.size()));
      millis[i] = timed(() -> desk.select(focus), panel);
    }
    report("join selected to panel filled", millis);
  }

  private void scatter() throws Exception {
    JComponent panel = showTab("Join space");
    System.out.printf(
        "10,000 joins sampled, measured and plotted: %.0f ms%n",
        timed(() -> find("join source", JComboBox.class).setSelectedIndex(2), panel));
    ChartPanel chart = find("pca scatter", ChartPanel.class);
    Point middle = new Point(chart.getWidth() / 2, chart.getHeight() / 2);
    double[] zooms = new double[100];
    double[] clicks = new double[100];
    for (int i = 0; i < zooms.length; i++) {
      int step = i;
      zooms[i] =
          timed(
              () ->
                  chart.dispatchEvent(
                      new MouseWheelEvent(
                          chart,
                          MouseEvent.MOUSE_WHEEL,
                          0,
                          0,
                          middle.x,
                          middle.y,
                          0,
                          false,
                          MouseWheelEvent.WHEEL_UNIT_SCROLL,
                          1,
                          step % 10 < 5 ? -1 : 1)),
              chart);
      clicks[i] =
          timed(
              () ->
                  chart.dispatchEvent(
                      new MouseEvent(
                          chart,
                          MouseEvent.MOUSE_CLICKED,
                          0,
                          0,
                          middle.x + step % 50,
                          middle.y,
                          1,
                          false,
                          MouseEvent.BUTTON1)),
              chart);
    }
    report("scatter of 10,000: zoom step", zooms);
    report("scatter of 10,000: click to marked point and sound ready", clicks);
  }

  private JComponent showTab(String title) throws Exception {
    JTabbedPane tabs = find("panels", JTabbedPane.class);
    timed(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)), tabs);
    return (JComponent) tabs.getSelectedComponent();
  }

  /**
   * The milliseconds until all work that the action starts is done, and the component is painted.
   */
  private double timed(Runnable action, JComponent shown) throws Exception {
    long start = System.nanoTime();
    SwingUtilities.invokeAndWait(action);
    awaitIdle();
    return onEventThread(
        () -> {
          RepaintManager.currentManager(shown).paintDirtyRegions();
          Toolkit.getDefaultToolkit().sync();
          return (System.nanoTime() - start) / 1e6;
        });
  }

  /** Seeded jumps of the sliders, of which those that change the sound are counted. */
  private void weightMoves() throws Exception {
    Random random = new Random(1);
    DoubleStream.Builder millis = DoubleStream.builder();
    DoubleStream.Builder settled = DoubleStream.builder();
    AtomicReference<CompletableFuture<Long>> painted =
        new AtomicReference<>(new CompletableFuture<>());
    onEventThread(
        () -> {
          desk.synthesis()
              .watch(
                  synthesis -> SwingUtilities.invokeLater(() -> painted.get().complete(paint())));
          return true;
        });
    for (int i = 0; i < 200; i++) {
      awaitIdle();
      JSlider slider =
          find("weight " + List.of("f0", "power", "mfcc", "duration").get(i % 4), JSlider.class);
      int value = (slider.getValue() + 1 + random.nextInt(60)) % 80;
      Audio before = desk.synthesis().get().orElseThrow().audio();
      painted.set(new CompletableFuture<>());
      long start = System.nanoTime();
      SwingUtilities.invokeLater(() -> slider.setValue(value));
      long end = painted.get().get();
      awaitIdle();
      long allDone = onEventThread(this::paint);
      if (!Arrays.equals(
          before.samples(), desk.synthesis().get().orElseThrow().audio().samples())) {
        millis.add((end - start) / 1e6);
        settled.add((allDone - start) / 1e6);
      }
    }
    report("weight to new audio and repainted timeline", millis.build().toArray());
    report("  and to new candidates, F0 and formants", settled.build().toArray());
  }

  private double[] frames(IntConsumer step) throws Exception {
    double[] millis = new double[400];
    for (int i = 0; i < millis.length; i++) {
      int frame = i;
      millis[i] =
          onEventThread(
              () -> {
                long start = System.nanoTime();
                step.accept(frame);
                return (paint() - start) / 1e6;
              });
    }
    return millis;
  }

  /** Paints the timeline to the screen, and returns the time when that is done. */
  private long paint() {
    timeline.paintImmediately(0, 0, timeline.getWidth(), timeline.getHeight());
    Toolkit.getDefaultToolkit().sync();
    return System.nanoTime();
  }

  private void awaitIdle() throws Exception {
    while (!onEventThread(() -> desk.jobs().idle())) {
      Thread.sleep(2);
    }
  }

  private <T extends Component> T find(String name, Class<T> type) {
    return all(window.frame())
        .filter(component -> name.equals(component.getName()))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }
}
