package org.splicebench.plugins.swap;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.splicebench.api.Workbench;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.prompt.Prompt;
import org.splicebench.swap.Swap;
import org.splicebench.swap.WordToken;
import org.splicebench.take.Take;

/**
 * The word that the panel works on: that of the current take if it is a swap, unless a recording is
 * on show. It changes the take, or makes one.
 */
final class Subject {
  /** A recording and what is done to it; {@code made} is false while no take does that yet. */
  record Choice(Prompt recording, Swap swap, boolean made) {}

  private final Workbench workbench;

  /** The settings last used, which a new word starts from. */
  private Swap last = Swap.of(1, "");

  Subject(Workbench workbench) {
    this.workbench = workbench;
  }

  Optional<Choice> choice() {
    Take take = workbench.session().get().take();
    Swap.of(take).filter(swap -> workbench.takeOnShow().get()).ifPresent(swap -> last = swap);
    return workbench
        .recordingOnShow()
        .get()
        .map(
            shown ->
                new Choice(
                    LabelEdits.fileOf(shown.key())
                        .map(Prompt::like)
                        .orElse(new Prompt(Prompt.Kind.RECORDING, shown.key())),
                    last,
                    false))
        .or(() -> Swap.of(take).map(swap -> new Choice(take.prompt(), swap, true)));
  }

  Swap settings() {
    return choice().map(Choice::swap).orElse(last);
  }

  /** Changes the take and plays it; or, if there is none yet, only remembers the change. */
  void change(String name, UnaryOperator<Swap> change) {
    Swap changed = change.apply(settings());
    if (choice().filter(Choice::made).isPresent()) {
      workbench.editTake(name, take -> take.withKind(changed.kind()));
      workbench.playTake();
    }
    last = changed;
  }

  /** Gives a word an onset, in a new take if need be. */
  void swap(WordToken word, String onset) {
    choice()
        .ifPresent(
            choice -> {
              Swap swap = choice.swap().withWord(word.number()).withOnset(onset);
              if (choice.made()) {
                workbench.editTake("Swap Onset", take -> take.withKind(swap.kind()));
              } else {
                workbench.edit(
                    "Swap Onset",
                    session ->
                        session.adding(
                            swap.take(session.freeName(), choice.recording())
                                .withCosts(session.take().costs())));
              }
              workbench.playTake();
            });
  }
}
