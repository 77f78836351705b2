package org.splicebench.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.splicebench.Progress;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.signal.Audio;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** The open session, what is computed from it, and the means to change and hear it. */
public interface Workbench {
  Watched<Session> session();

  /** Counts the sessions that have been opened in this window. */
  Watched<Integer> openings();

  /** Makes a take the current one. That is no step to undo. */
  void showTake(int index);

  /** The sub-costs and smoothers of the engine and of all plugins. */
  Catalogue catalogue();

  /** The session's voice; empty while it is being indexed, or if it cannot be opened. */
  Watched<Optional<Synthesiser>> voice();

  /** The current take's result. It follows each edit after a moment, and is empty if that fails. */
  Watched<Optional<Synthesis>> synthesis();

  /** What is selected in the current take. All panels and tracks share it. */
  Watched<Focus> focus();

  /**
   * The units of the selection in the corpus recording that the timeline shows; none while it shows
   * the take.
   */
  Watched<List<Unit>> sourceUnits();

  /** The recording that the timeline shows, if it shows one. */
  Watched<Optional<ShownRecording>> recordingOnShow();

  /** Selects something in the current take, and shows it on the timeline. */
  void select(Focus focus);

  /** Changes the session as one step, which the Edit menu offers to undo by this name. */
  void edit(String name, UnaryOperator<Session> change);

  /**
   * As {@link #edit}, for a control that is dragged: its changes merge into one step, up to the
   * {@code settled} one.
   */
  void adjust(String name, boolean settled, UnaryOperator<Session> change);

  /** Adjusts the current take. */
  default void adjustTake(String name, boolean settled, UnaryOperator<Take> change) {
    adjust(name, settled, session -> session.withTake(change));
  }

  /** Changes the current take as one step. */
  default void editTake(String name, UnaryOperator<Take> change) {
    edit(name, session -> session.withTake(change));
  }

  /** Shows a recording on the timeline, with a stretch of it selected. */
  void showSource(Recording recording, double startSeconds, double endSeconds);

  /** Shows any sound file on the timeline, with its labels if it has some. */
  void showFile(Path audio);

  /** Plays a sound once, in place of whatever is playing. */
  void play(Audio audio);

  /** Plays a stretch of a sound over and over, in place of whatever is playing. */
  Sounding loop(Audio audio, double fromSeconds, double toSeconds);

  void stop();

  /** Whether the last try to play found no sound device. */
  Watched<Boolean> soundMissing();

  /** Whether the timeline shows the take, and not a recording. */
  Watched<Boolean> takeOnShow();

  /** Plays the timeline's selection, as soon as the latest edit has been synthesised. */
  void playSelection();

  /**
   * Plays the whole take, as soon as the latest edit has been synthesised. A running loop goes on
   * instead.
   */
  void playTake();

  Jobs jobs();

  /** Starts a {@linkplain Jobs#start job} on the voice, if one is open. */
  default <T> void startOnVoice(
      Object key,
      BiFunction<Synthesiser, Progress, T> work,
      Consumer<T> done,
      Consumer<String> failed) {
    voice()
        .get()
        .ifPresent(
            voice -> jobs().start(key, progress -> work.apply(voice, progress), done, failed));
  }

  /** Writes a file in the background, and says so when that is done. */
  default void write(Path file, Consumer<Progress> work, Consumer<String> failed) {
    jobs()
        .start(
            file,
            progress -> {
              work.accept(progress);
              return "Wrote " + file;
            },
            this::tell,
            failed);
  }

  /** Shows a short message in the status bar. */
  void tell(String message);
}
