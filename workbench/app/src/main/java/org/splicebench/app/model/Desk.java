package org.splicebench.app.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.splicebench.api.Focus;
import org.splicebench.api.Session;
import org.splicebench.api.ShownRecording;
import org.splicebench.api.Sounding;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.Workbench;
import org.splicebench.app.play.Playback;
import org.splicebench.app.play.Player;
import org.splicebench.app.play.Speaker;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.app.store.Saved;
import org.splicebench.app.store.Voices;
import org.splicebench.app.work.BackgroundJobs;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitRef;
import org.splicebench.io.FileNames;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** The parts of one window's state, and the face that they show to plugins. */
public final class Desk implements Workbench, AutoCloseable {
  private final Voices voices;
  private final BackgroundJobs jobs = new BackgroundJobs();
  private final Variable<String> message = new Variable<>("");
  private final Variable<List<Unit>> sourceUnits = new Variable<>(List.of());
  private final Variable<Boolean> takeOnShow = new Variable<>(true);
  private final Variable<Optional<ShownRecording>> recordingOnShow =
      new Variable<>(Optional.empty());
  private final Variable<Integer> openings = new Variable<>(0);
  private final LabelEditor labelEditor;
  private final Aligning aligning;
  private final Document document;
  private final Pipeline pipeline;
  private final Stage stage;
  private final Player player;
  private final Transport transport;

  public Desk(Voices voices, Speaker speaker) {
    this.voices = voices;
    document = new Document(newSession(Optional.empty()));
    pipeline = new Pipeline(document, voices, jobs);
    stage = new Stage(document.session(), pipeline.scene(), jobs, this::tell);
    player = new Player(speaker);
    transport = new Transport(stage, player);
    stage.revision().watch(revision -> takeOnShow.set(stage.source().isEmpty()));
    pipeline.voice().watch(voice -> voice.ifPresent(this::chooseFirstPrompt));
    pipeline.voice().watch(voice -> voice.ifPresent(this::followChannel));
    stage.revision().watch(revision -> followSource());
    labelEditor = new LabelEditor(this);
    aligning = new Aligning(this);
  }

  public Aligning aligning() {
    return aligning;
  }

  public LabelEditor labelEditor() {
    return labelEditor;
  }

  public Document document() {
    return document;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  public Stage stage() {
    return stage;
  }

  public Player player() {
    return player;
  }

  public Transport transport() {
    return transport;
  }

  public Watched<String> message() {
    return message;
  }

  /** A session with one take. Until a user's voice is open, it is not known what it can say. */
  public Session newSession(Optional<Path> corpus) {
    return Session.of(
        corpus,
        Take.of("A", Prompt.text(corpus.isEmpty() ? SampleVoice.SENTENCE : ""))
            .withCosts(catalogue().costs().defaults()));
  }

  /** Replaces the session and the view of it. */
  public void open(Saved saved, Optional<Path> file, boolean unsaved) {
    player.stop();
    message.set("");
    transport.looping().set(saved.view().loop());
    pipeline.forgetScene();
    aligning.forget();
    stage.restore(saved.view(), saved.session().take().prompt());
    document.replace(saved.session(), file, unsaved);
    openings.set(openings.get() + 1);
  }

  public Saved snapshot() {
    return new Saved(session().get(), stage.save(transport.looping().get()), Optional.empty());
  }

  /** Makes this the current take's prompt, and plays the result. */
  public void say(Prompt prompt) {
    Take take = session().get().take();
    player.stop();
    editTake("New Sentence", old -> old.withPrompt(prompt));
    if (!prompt.equals(take.prompt()) && !take.choices().pins().isEmpty()) {
      tell("The pins belonged to the last sentence and are gone. Undo brings both back.");
    }
    pipeline.retry();
    playTake();
  }

  @Override
  public Watched<Integer> openings() {
    return openings;
  }

  @Override
  public void showTake(int index) {
    if (index < session().get().takes().size()) {
      stage.showTake();
      document.showTake(index);
    }
  }

  @Override
  public Watched<Session> session() {
    return document.session();
  }

  @Override
  public Catalogue catalogue() {
    return voices.catalogue();
  }

  @Override
  public Watched<Optional<Synthesiser>> voice() {
    return pipeline.voice();
  }

  @Override
  public Watched<Optional<Synthesis>> synthesis() {
    return stage.synthesis();
  }

  @Override
  public Watched<Focus> focus() {
    return stage.takeFocus();
  }

  @Override
  public Watched<List<Unit>> sourceUnits() {
    return sourceUnits;
  }

  @Override
  public void select(Focus focus) {
    stage.selectInTake(focus);
  }

  @Override
  public void edit(String name, UnaryOperator<Session> change) {
    adjust(name, true, change);
  }

  @Override
  public void adjust(String name, boolean settled, UnaryOperator<Session> change) {
    Take before = session().get().take();
    message.set("");
    document.edit(name, settled, change);
    if (!before.equals(session().get().take()) && stage.source().isPresent()) {
      stage.showTake();
    }
  }

  @Override
  public void showSource(Recording recording, double startSeconds, double endSeconds) {
    stage.showRecording(recording, Focus.between(startSeconds, endSeconds), () -> {});
  }

  @Override
  public Watched<Optional<ShownRecording>> recordingOnShow() {
    return recordingOnShow;
  }

  @Override
  public void showFile(Path audio) {
    showFile(audio, this::tell);
  }

  /** A file in the voice's folder is shown as that recording, so that they share corrections. */
  public void showFile(Path audio, Consumer<String> unreadable) {
    voice()
        .get()
        .flatMap(voice -> voice.corpus().source().find(audio))
        .ifPresentOrElse(
            files -> showFile(files.name(), files, unreadable),
            () ->
                stage.showFile(
                    LabelEdits.keyOf(audio),
                    () -> CorpusFolder.of(audio),
                    session().get().reading().channel(),
                    unreadable,
                    () -> {}));
  }

  /** Shows a recording of the voice's folder, whether or not the voice uses it. */
  public void showFile(String name, RecordingFiles files, Consumer<String> unreadable) {
    voice()
        .get()
        .flatMap(voice -> voice.corpus().recording(name))
        .ifPresentOrElse(
            recording -> stage.showRecording(recording, Focus.NONE, () -> {}),
            () ->
                stage.showFile(
                    name, () -> files, session().get().reading().channel(), unreadable, () -> {}));
  }

  /** Shows a sound file that is no part of the voice, and then runs {@code shown}. */
  public void showOutsideFile(Path audio, Runnable shown) {
    stage.showFile(LabelEdits.keyOf(audio), () -> CorpusFolder.of(audio), 0, this::tell, shown);
  }

  /** Undoes or redoes a step, and shows what it changed: the take, or a recording's labels. */
  public void travel(Runnable step) {
    Session before = session().get();
    tell("");
    step.run();
    List<String> keys = session().get().labels().keysUnlike(before.labels());
    if (stage.source().map(Source::key).filter(keys::contains).isEmpty()) {
      stage.showTake();
      if (keys.size() == 1) {
        tell(
            "The labels of "
                + LabelEdits.fileOf(keys.get(0)).map(FileNames::name).orElse(keys.get(0))
                + " have changed.");
      }
    }
  }

  @Override
  public void play(Audio audio) {
    player.play(new Playback(audio, 0, audio.length(), 0, false));
  }

  @Override
  public Sounding loop(Audio audio, double fromSeconds, double toSeconds) {
    return player.loop(audio, fromSeconds, toSeconds);
  }

  @Override
  public Watched<Boolean> soundMissing() {
    return player.deviceMissing();
  }

  @Override
  public void stop() {
    player.stop();
  }

  @Override
  public Watched<Boolean> takeOnShow() {
    return takeOnShow;
  }

  @Override
  public void playSelection() {
    if (stage.source().isPresent()) {
      transport.playSelection();
    } else {
      pipeline.whenCurrent(transport::playSelection);
    }
  }

  @Override
  public void playTake() {
    stage.showTake();
    if (!transport.inLoop()) {
      player.stop();
      pipeline.whenCurrent(transport::playAll);
    }
  }

  @Override
  public BackgroundJobs jobs() {
    return jobs;
  }

  @Override
  public void tell(String text) {
    message.set("");
    message.set(text);
  }

  @Override
  public void close() {
    jobs.close();
    player.close();
  }

  private void followSource() {
    Optional<Source> source = stage.source();
    recordingOnShow.set(
        source.map(
            shown ->
                new ShownRecording(
                    shown.key(),
                    shown.files(),
                    shown.scene().audio(),
                    shown.scene().annotation(),
                    stage.focus())));
    sourceUnits.set(
        source
            .flatMap(Source::recording)
            .flatMap(
                recording ->
                    voice().get().map(voice -> selected(voice.corpus().unitsOf(recording))))
            .orElse(List.of()));
  }

  /** A recording on show is read again when the voice has read it anew, or has taken it up. */
  private void followChannel(Synthesiser voice) {
    stage
        .source()
        .ifPresent(
            shown ->
                voice
                    .corpus()
                    .recording(shown.key())
                    .filter(now -> !shown.recording().equals(Optional.of(now)))
                    .ifPresent(now -> stage.showRecording(now, stage.focus(), () -> {})));
  }

  /** The units whose middles lie in the selection or, if none does, the one under its middle. */
  private List<Unit> selected(List<Unit> units) {
    Focus focus = stage.focus();
    List<Unit> within =
        units.stream()
            .filter(
                unit ->
                    unit.ref().seconds() >= focus.startSeconds()
                        && unit.ref().seconds() <= focus.endSeconds())
            .toList();
    double middle = (focus.startSeconds() + focus.endSeconds()) / 2;
    return !within.isEmpty() || focus.equals(Focus.NONE)
        ? within
        : units.stream()
            .filter(unit -> unit.is(new UnitRef(unit.recording().name(), middle)))
            .toList();
  }

  private void chooseFirstPrompt(Synthesiser voice) {
    Session session = session().get();
    if (session.takes().equals(newSession(session.corpus()).takes())
        && session.corpus().isPresent()) {
      Prompt prompt =
          voice.corpus().english()
              ? Prompt.text(SampleVoice.SENTENCE)
              : Prompt.like(voice.corpus().recordings().get(0));
      document.amend(
          blank ->
              blank.withTake(
                  take -> take.prompt().value().isEmpty() ? take.withPrompt(prompt) : take));
      if (!voice.corpus().english()) {
        tell(
            "This is the first recording, given back as its own target. Type words of this voice, or /phones/, to make joins.");
      }
    }
  }
}
