package org.splicebench.app.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.LayoutFocusTraversalPolicy;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Lazy;
import org.splicebench.app.model.Desk;
import org.splicebench.app.play.Microphone;
import org.splicebench.app.play.Speaker;
import org.splicebench.app.plugin.Plugins;
import org.splicebench.app.store.Recovery;
import org.splicebench.app.store.Settings;
import org.splicebench.app.store.Voices;
import org.splicebench.app.timeline.Timeline;
import org.splicebench.app.work.Failures;
import org.splicebench.corpus.AnalysisCache;

/** The window: puts the parts together, and lets plugins add theirs. */
public final class MainWindow implements Views {
  private final JFrame frame;
  private final Settings settings;
  private final Desk desk;
  private final Plugins plugins;
  private final SessionFiles files;
  private final Autosave autosave;
  private final Menus menus;
  private final Dialogs dialogs;
  private final StagePanel stage;
  private final AlignCommands aligns;
  private final Docks docks;
  private final Timeline timeline;
  private final Toolbar toolbar;
  private final StatusBar status;
  private final Runnable afterClosing;

  /** {@code home} holds the settings and the recovery files. */
  public MainWindow(
      Path home,
      AnalysisCache cache,
      Speaker speaker,
      Microphone microphone,
      Runnable afterClosing) {
    this.afterClosing = afterClosing;
    settings = new Settings(home);
    Look.apply(settings.flag("dark", false));
    plugins = Plugins.discover(home);
    desk = new Desk(new Voices(cache, plugins.catalogue()), speaker);
    frame = new JFrame();
    dialogs = new Dialogs(frame, settings);
    autosave = new Autosave(desk, new Recovery(home));
    JComponent preview = new Lazy(() -> new ImportPanel(desk));
    Action showPreview = Actions.of("Import Preview", "menu shift I", () -> reveal(preview));
    Variable<Boolean> presenting = new Variable<>(false);
    files = new SessionFiles(desk, dialogs, settings, autosave, () -> reveal(preview), presenting);
    menus = new Menus(frame);
    ViewMenu view = new ViewMenu(desk, settings, menus);
    timeline = new Timeline(desk, view.timelineOptions(), view::trackSwitch);
    Commands commands = new Commands(desk, dialogs);
    toolbar = new Toolbar(desk, commands, timeline);
    CorpusBrowser browser = new CorpusBrowser(desk, showPreview);
    LabelCommands labels = new LabelCommands(desk, dialogs);
    JComponent alignPanel =
        new Lazy(
            () ->
                new AlignPanel(
                    desk, dialogs, files.voice()::chooseDictionary, labels::exportCorrected));
    aligns =
        new AlignCommands(
            desk,
            dialogs,
            new RecordDialog.Setup(frame, microphone, home),
            () -> reveal(alignPanel));
    stage = new StagePanel(desk, timeline, files, labels.bar(timeline), aligns.alignNow());
    stage.addSourceAction(aligns.alignShown());
    docks = new Docks(stage, settings);
    FigureMenu figures = new FigureMenu(desk, dialogs, menus, timeline, docks::front);
    docks.actions(figures::panelMenu).forEach(action -> menus.add("View", action));
    presenting.watch(Look::present);
    presenting.watch(docks::present);
    menus.add("View", Actions.toggle("Presentation Mode", "F5", presenting));

    docks.add(Dock.LEFT, "Corpus", browser);
    JComponent suspects = new Lazy(() -> new SuspectsPanel(desk));
    docks.add(Dock.LEFT, "Suspects", suspects);
    status = new StatusBar(desk, timeline.readout());
    FileMenu.fill(menus, files, settings, desk, figures.menu(), this::close);
    commands.fill(
        menus,
        toolbar::focusSentence,
        () -> {
          reveal(browser);
          browser.focusSearch();
        },
        timeline);
    labels.fill(menus, Actions.of("Suspect Units", "", () -> reveal(suspects)), showPreview);
    aligns.fill(menus);
    plugins.install(desk, this);
    docks.add(Dock.BOTTOM, "Import", preview);
    docks.add(Dock.BOTTOM, "Align", alignPanel);
    HelpMenu.fill(menus, dialogs);
    plugins.reportTo(problem -> SwingUtilities.invokeLater(() -> dialogs.error(problem)));
    frame.add(toolbar, BorderLayout.NORTH);
    frame.add(docks);
    frame.add(status, BorderLayout.SOUTH);
    FileDrop.install(frame, files::openDropped);
    setUpFrame();
  }

  /**
   * Shows the window with what was asked for; otherwise with recovered work, the last session or
   * the sample.
   */
  public void start(Optional<Path> opened) {
    frame.setVisible(true);
    // Painted before indexing takes every core.
    frame.getRootPane().paintImmediately(frame.getRootPane().getBounds());
    files.start(opened);
    if (opened.isEmpty() && desk.document().file().isEmpty()) {
      toolbar.focusSentence();
    } else {
      timeline.requestFocusInWindow();
    }
  }

  /** Reports a failure that nothing caught. If it came from a user's plugin, that is turned off. */
  public void report(Throwable failure) {
    if (!plugins.blame(failure)) {
      SwingUtilities.invokeLater(() -> desk.tell(Failures.explain(failure)));
    }
  }

  public JFrame frame() {
    return frame;
  }

  public Desk desk() {
    return desk;
  }

  @Override
  public void addPanel(Dock dock, String title, JComponent panel) {
    docks.add(dock, title, panel);
  }

  @Override
  public void reveal(JComponent panel) {
    docks.reveal(panel);
  }

  @Override
  public void reveal(String title) {
    docks.reveal(title);
  }

  @Override
  public void open(Path path) {
    files.open(path);
  }

  @Override
  public String frontPanel() {
    return docks.frontTitle();
  }

  @Override
  public Optional<String> askText(String title, String question, String present) {
    return dialogs.askParagraph(title, question, present, "OK");
  }

  @Override
  public Optional<String> askLine(String title, String question, String present) {
    return dialogs.askRows(title, question, present, "OK", 1);
  }

  @Override
  public void addTrack(Track track) {
    timeline.addTrack(track);
  }

  @Override
  public void addAction(String menu, Action action) {
    menus.add(menu, action);
  }

  @Override
  public void addSourceAction(Action action) {
    stage.addSourceAction(action);
  }

  @Override
  public Optional<Path> chooseFile(String title, String kind, String... extensions) {
    return dialogs.chooseFile(title, kind, extensions);
  }

  @Override
  public Optional<Path> chooseOutput(String title, String name, String kind, String extension) {
    return dialogs.chooseOutput(title, name, kind, extension);
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    return dialogs.chooseFolder(title);
  }

  @Override
  public void addKey(JComponent panel, Action action) {
    menus.claim(panel, action);
  }

  @Override
  public boolean recordSpeech() {
    return aligns.recordSpeech();
  }

  @Override
  public void showError(String message) {
    dialogs.error(message);
  }

  /** Closes the window without a question. */
  public void dispose() {

    autosave.close();
    menus.close();
    status.close();
    desk.close();
    frame.dispose();
  }

  private void close() {
    if (files.mayDiscard()) {
      settings.setLastSession(desk.document().file());
      settings.set("width", UIScale.unscale(frame.getWidth()));
      settings.set("height", UIScale.unscale(frame.getHeight()));
      docks.remember();
      dispose();
      afterClosing.run();
    }
  }

  private void setUpFrame() {
    frame.setName("splicebench");
    frame.setIconImages(Look.icons());
    // When the focused control disappears, keys must not start typing into the sentence.
    frame.setFocusTraversalPolicy(
        new LayoutFocusTraversalPolicy() {
          @Override
          public Component getComponentAfter(Container root, Component from) {
            return from.isShowing() && from.isEnabled()
                ? super.getComponentAfter(root, from)
                : timeline;
          }
        });
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    desk.document()
        .revision()
        .watch(
            revision ->
                frame.setTitle(
                    files.title() + (desk.document().modified() ? " *" : "") + " - Splicebench"));
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setMinimumSize(
        new Dimension(
            Math.min(screen.width, UIScale.scale(860)),
            Math.min(screen.height, UIScale.scale(540))));
    frame.setSize(
        Math.min(screen.width, UIScale.scale(settings.number("width", 1500))),
        Math.min(screen.height, UIScale.scale(settings.number("height", 920))));
    frame.setLocationRelativeTo(null);
  }
}
