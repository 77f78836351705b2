package org.splicebench.app.window;

import org.splicebench.api.ui.Actions;
import org.splicebench.app.store.SampleVoice;

/** Fills the Help menu. */
final class HelpMenu {
  private static final String START =
      """
      1. Type a sentence at the top and press Enter. Phones go between slashes, alone or among words: say /HH AH L OW1/. "like:NAME" copies a recording.

      2. Each orange mark is a join between two recordings, and the bar under it is its cost. \
      Click one to hear it, or press W for the worst. [ and ] step through them.

      3. The Candidates panel lists what else could stand beside that join. Click a row to hear it \
      in context, and Pin the one you like. "Extra" is what that adds to the take's cost. The Join \
      panel (I) shows why the join sounds as it does. Rest the pointer on any control or column \
      title for its meaning.

      4. Move a weight on the right and the units are chosen anew; those that change are underlined. \
      Turn on Loop and press Space to hear the changes as you make them.

      5. Click the + button to copy the take before a change, then press 1 and 2 to compare, even while playing.

      Drag to select, Space or Tab to play, the wheel to zoom, Shift and the wheel to scroll. \
      File > Open Voice Folder opens your own recordings with their label files.

      For a class, open the Lessons tab and press F5 for a projector. The Listening panel builds \
      tests. To learn whether a cost helps, set it in a second take and use the Tune panel.""";

  private HelpMenu() {}

  static void fill(Menus menus, Dialogs dialogs) {
    menus.group(
        "Help",
        Actions.of("Getting Started", "F1", () -> dialogs.inform("Getting Started", START)),
        Actions.of(
            "About Splicebench",
            "",
            () ->
                dialogs.inform(
                    "About Splicebench",
                    "Splicebench is a workbench for the joins in concatenative speech. It is free software under the GNU General Public License, version 3, and comes with no warranty.\n\n"
                        + SampleVoice.CREDIT)));
  }
}
