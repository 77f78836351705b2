package org.splicebench.plugins.joins;

import java.util.Optional;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.Workbench;
import org.splicebench.corpus.UnitPair;
import org.splicebench.joins.CutSearch;
import org.splicebench.joins.Inspection;
import org.splicebench.render.Crossfade;
import org.splicebench.render.Smoother;

/**
 * The join under inspection: the take's selected one, or any pair of units laid beside the take.
 */
final class Bench {
  /** Where a join comes from. */
  enum Origin {
    TAKE,
    CORPUS,
    CONSTRUCTED
  }

  /** A join as it was chosen, and with its cuts where they now are. */
  record Subject(Origin origin, UnitPair chosen, UnitPair units) {
    CutSearch.Move move() {
      return CutSearch.Move.between(chosen, units);
    }
  }

  private final Workbench workbench;
  private final Variable<Optional<Subject>> subject = new Variable<>(Optional.empty());

  Bench(Workbench workbench) {
    this.workbench = workbench;
    workbench.voice().watch(voice -> subject.set(Optional.empty()));
    workbench.synthesis().watch(synthesis -> follow());
    workbench.focus().watch(focus -> follow());
  }

  Watched<Optional<Subject>> subject() {
    return subject;
  }

  /** Lays a pair of units on the bench, in place of the take's join. */
  void open(UnitPair units, Origin origin) {
    if (workbench.focus().get().hasJoin()) {
      workbench.select(Focus.NONE);
    }
    subject.set(Optional.of(new Subject(origin, units, units)));
  }

  /** Plays the two sides joined, with the take's smoothing. */
  void play(UnitPair units) {
    Smoother smoother = smoother();
    workbench.startOnVoice(
        this,
        (voice, progress) ->
            Inspection.join(units, smoother, voice.corpus().rate()).audio().faded(),
        workbench::play,
        workbench::tell);
  }

  Smoother smoother() {
    return workbench
        .catalogue()
        .smoother(workbench.session().get().take().smoothing())
        .orElseGet(Crossfade::new);
  }

  /**
   * Moves the cuts of the join, if it is still the one on the bench, and plays it. In a take, that
   * is an edit.
   */
  void move(UnitPair chosen, CutSearch.Move move) {
    subject
        .get()
        .filter(now -> now.chosen().equals(chosen))
        .ifPresent(
            now -> {
              if (now.origin() == Origin.TAKE) {
                workbench.editTake(
                    "Move Cut",
                    take ->
                        take.withChoices(
                            take.choices().moveCuts(chosen, move.left(), move.right())));
                workbench.playSelection();
              } else {
                UnitPair moved = chosen.moved(move.left(), move.right());
                subject.set(Optional.of(new Subject(now.origin(), chosen, moved)));
                play(moved);
              }
            });
  }

  private void follow() {
    int index = workbench.focus().get().join();
    Optional<Subject> selected =
        workbench
            .synthesis()
            .get()
            .map(synthesis -> synthesis.selection().joins())
            .filter(joins -> index >= 0 && index < joins.size())
            .map(
                joins ->
                    new Subject(Origin.TAKE, joins.get(index).chosen(), joins.get(index).units()));
    subject.set(selected.or(() -> subject.get().filter(now -> now.origin() != Origin.TAKE)));
  }
}
