package org.splicebench.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.app.store.Export;
import org.splicebench.io.Decimals;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Synthesises takes into files, in parallel. One that fails does not stop the others. */
final class Batch {
  /** A take and the WAV file that it goes to. */
  record Item(Take take, Path wav) {}

  private record Outcome(Item item, boolean written, String line, List<String> notices) {}

  private Batch() {}

  /** Prints a line for each file written, and returns how many takes failed. */
  static long run(List<Item> items, Synthesiser voice, Terminal terminal) {
    List<Outcome> outcomes =
        Parallel.map(items, "Synthesising", terminal.progress(), item -> write(item, voice));
    for (Outcome outcome : outcomes) {
      String prefix = items.size() > 1 ? outcome.item().take().name() + ": " : "";
      outcome.notices().forEach(notice -> terminal.warn(prefix + notice));
      if (outcome.written()) {
        terminal.out().println(outcome.line());
      } else {
        terminal.err().println("splicebench: " + prefix + outcome.line());
      }
    }
    return outcomes.stream().filter(outcome -> !outcome.written()).count();
  }

  /** An item for each take, named after it. Names that clash are numbered. */
  static List<Item> named(List<Take> takes, Path folder) {
    Set<String> used = new HashSet<>();
    List<Item> items = new ArrayList<>();
    for (Take take : takes) {
      String name = Export.fileName(take.name());
      for (int n = 2; !used.add(name.toLowerCase(Locale.ROOT)); n++) {
        name = Export.fileName(take.name()) + "-" + n;
      }
      items.add(new Item(take, folder.resolve(name + ".wav")));
    }
    return items;
  }

  private static Outcome write(Item item, Synthesiser voice) {
    try {
      Synthesis synthesis = voice.synthesise(item.take(), Progress.NONE);
      Export.write(item.wav(), synthesis, voice.corpus());
      return new Outcome(
          item,
          true,
          item.wav()
              + "\t"
              + Decimals.format(synthesis.audio().seconds(), 3)
              + " s\t"
              + synthesis.artificialJoins().size()
              + " artificial joins",
          synthesis.notices());
    } catch (InputException e) {
      return new Outcome(item, false, e.explanation(), List.of());
    }
  }
}
