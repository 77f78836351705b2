package org.splicebench.api;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JComponent;
import org.splicebench.api.timeline.Track;

/** The places in the window where a plugin can put things. */
public interface Views {
  /** Where a panel goes. */
  enum Dock {
    /** A tab beside the corpus browser. */
    LEFT,
    /** A section of the column of controls. */
    RIGHT,
    /**
     * A strip across the window, above all else. It has no title, and takes room only while
     * visible.
     */
    TOP,
    /** A tab under the timeline. */
    BOTTOM,
    /** The same, for a panel that takes some of the timeline's height while it is in front. */
    BOTTOM_TALL
  }

  void addPanel(Dock dock, String title, JComponent panel);

  /** Brings a panel's tab to the front. */
  void reveal(JComponent panel);

  /** The same, for the tab of this title, which may be another plugin's. */
  void reveal(String title);

  /** The title of the bottom panel that is in front. */
  String frontPanel();

  /** Adds a track at the bottom of the timeline. */
  void addTrack(Track track);

  /**
   * Adds an item to the named menu, which is made if need be. Its accelerator works in the whole
   * window.
   */
  void addAction(String menu, Action action);

  /** Adds a button to the banner above a recording. Its short description is the tooltip. */
  void addSourceAction(Action action);

  /** Opens a session, a voice's folder or a recording, as the File menu does. */
  void open(Path path);

  /** Asks for a file to read. */
  Optional<Path> chooseFile(String title, String kind, String... extensions);

  /** Asks for a file to write, offering a name, and asks again before one is replaced. */
  Optional<Path> chooseOutput(String title, String name, String kind, String extension);

  Optional<Path> chooseFolder(String title);

  /** Gives the action's key to the panel while that is on screen, in place of any menu item's. */
  void addKey(JComponent panel, Action action);

  /**
   * Lets the user record from the microphone. The recording joins the session, is shown, and is
   * aligned with its text. Returns whether one was made.
   */
  boolean recordSpeech();

  /** Asks for some text, offering {@code present}. */
  Optional<String> askText(String title, String question, String present);

  /** The same, for a name or other short text. */
  Optional<String> askLine(String title, String question, String present);

  void showError(String message);
}
