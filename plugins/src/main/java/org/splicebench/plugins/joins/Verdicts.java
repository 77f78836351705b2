package org.splicebench.plugins.joins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Glyph;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.UnitPair;
import org.splicebench.joins.Verdict;
import org.splicebench.take.Synthesiser;

/** The session's verdicts, and the keys that give one on the join under inspection. */
final class Verdicts {
  private static final int RANDOM_POOL = 5000;

  private final Workbench workbench;
  private final Bench bench;
  private final Variable<List<Verdict>> all = new Variable<>(List.of());
  private final Action audible = Actions.of("Mark Audible", "A", () -> mark(true));
  private final Action clean = Actions.of("Mark Clean", "N", () -> mark(false));
  private final Action another = Actions.of("Hear a Random Join", "R", this::openAnother);
  private int drawn;

  Verdicts(Workbench workbench, Bench bench) {
    this.workbench = workbench;
    this.bench = bench;
    workbench.session().watch(session -> all.set(session.verdicts()));
    workbench.voice().watch(voice -> another.setEnabled(voice.isPresent()));
    bench
        .subject()
        .watch(
            subject ->
                Stream.of(audible, clean)
                    .forEach(action -> action.setEnabled(judgeable().isPresent())));
  }

  Watched<List<Verdict>> all() {
    return all;
  }

  List<Action> actions() {
    return List.of(audible, clean, another);
  }

  /** The user's own verdict on a join. */
  Optional<Boolean> on(UnitPair join) {
    JoinRef ref = join.ref();
    return all.get().stream()
        .filter(verdict -> verdict.isOwn() && verdict.join().equals(ref))
        .map(Verdict::audible)
        .reduce((earlier, later) -> later);
  }

  /** "audible", "clean" or nothing. */
  String word(UnitPair join) {
    return on(join).map(heard -> heard ? "audible" : "clean").orElse("");
  }

  /** Buttons for the three actions; that of the present verdict is held down. */
  List<JButton> buttons(String place) {
    JButton heard =
        Actions.button(
            audible,
            place + " audible",
            "Audible",
            "The join can be heard. Press again to take it back");
    JButton unheard =
        Actions.button(
            clean,
            place + " clean",
            "Clean",
            "The join cannot be heard. Press again to take it back");
    Runnable update =
        () -> {
          Optional<Boolean> given = judgeable().flatMap(this::on);
          heard.setSelected(given.equals(Optional.of(true)));
          unheard.setSelected(given.equals(Optional.of(false)));
        };
    all.watch(verdicts -> update.run());
    bench.subject().watch(subject -> update.run());
    JButton next =
        Actions.button(
            another,
            place + " random",
            "Random",
            "Open and play a mid-vowel join of the corpus that has no verdict yet");
    next.setIcon(Glyph.PLAY);
    return List.of(heard, unheard, next);
  }

  private Optional<UnitPair> judgeable() {
    return bench
        .subject()
        .get()
        .filter(subject -> subject.origin() != Bench.Origin.CONSTRUCTED)
        .map(Bench.Subject::units);
  }

  /**
   * Replaces only the user's own verdict on the join, so that other listeners' imported ones stay.
   */
  private void mark(boolean heard) {
    judgeable()
        .ifPresent(
            join -> {
              Optional<Boolean> before = on(join);
              List<Verdict> changed = new ArrayList<>(all.get());
              before.ifPresent(
                  old -> changed.remove(changed.lastIndexOf(new Verdict(join.ref(), old))));
              boolean takenBack = before.equals(Optional.of(heard));
              if (!takenBack) {
                changed.add(new Verdict(join.ref(), heard));
              }
              workbench.edit("Verdict", session -> session.withVerdicts(changed));
              workbench.tell(
                  takenBack
                      ? "Verdict taken back."
                      : "Marked "
                          + word(join)
                          + ". "
                          + Text.count(changed.size(), "verdict")
                          + " in all.");
            });
  }

  private void openAnother() {
    Set<JoinRef> judged =
        all.get().stream().filter(Verdict::isOwn).map(Verdict::join).collect(Collectors.toSet());
    int from = drawn;
    workbench
        .voice()
        .get()
        .map(Synthesiser::corpus)
        .ifPresent(
            corpus ->
                workbench
                    .jobs()
                    .start(
                        this,
                        progress -> JoinSample.of(corpus, JoinSample.midVowel(corpus), RANDOM_POOL),
                        pool ->
                            IntStream.range(from, from + pool.size())
                                .filter(i -> !judged.contains(pool.get(i % pool.size()).ref()))
                                .findFirst()
                                .ifPresentOrElse(
                                    i -> {
                                      drawn = i + 1;
                                      bench.open(pool.get(i % pool.size()), Bench.Origin.CORPUS);
                                      bench.play(pool.get(i % pool.size()));
                                    },
                                    () ->
                                        workbench.tell(
                                            "This voice has no mid-vowel join left to judge.")),
                        workbench::tell));
  }
}
