package org.splicebench.plugins.joins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import org.splicebench.api.Plugin;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.api.ui.Lazy;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.joins.JoinMeasures;
import org.splicebench.take.Synthesiser;

/** Adds the join cost track and the panels for inspecting, choosing, judging and tuning. */
public final class JoinsPlugin implements Plugin {
  /** A larger corpus has its trajectories fitted only when they are asked for. */
  private static final double MOST_SECONDS_PREPARED = 3600;

  @Override
  public String id() {
    return "joins";
  }

  @Override
  public void install(Workbench workbench, Views views) {
    Bench bench = new Bench(workbench);
    Verdicts verdicts = new Verdicts(workbench, bench);
    JoinPanel inspector = new JoinPanel(workbench, bench, verdicts);
    Runnable reveal = () -> views.reveal(inspector);
    CandidatesPanel candidates = new CandidatesPanel(workbench);
    views.addTrack(new JoinCostTrack(workbench, verdicts));
    views.addPanel(Views.Dock.BOTTOM, "Candidates", candidates);
    views.addPanel(Views.Dock.BOTTOM_TALL, "Join", inspector);
    views.addPanel(
        Views.Dock.BOTTOM, "All joins", new Lazy(() -> new JoinListPanel(workbench, verdicts)));
    views.addPanel(
        Views.Dock.BOTTOM_TALL,
        "Join space",
        new Lazy(() -> new JoinSpacePanel(workbench, views, bench, reveal)));
    views.addPanel(
        Views.Dock.BOTTOM_TALL,
        "Judge",
        new Lazy(() -> new JudgePanel(workbench, views, verdicts)));
    views.addPanel(Views.Dock.BOTTOM_TALL, "Tune", new Lazy(() -> new TunePanel(workbench)));
    views.addPanel(
        Views.Dock.BOTTOM_TALL,
        "Formant lab",
        new Lazy(() -> new FormantLabPanel(workbench, bench, reveal)));
    candidates.actions().forEach(action -> views.addAction("Unit", action));
    views.addAction("Join", Actions.of("Inspect Join", "I", reveal));
    Stream.of(inspector.actions(), verdicts.actions())
        .flatMap(List::stream)
        .forEach(action -> views.addAction("Join", action));
    for (Action action : new PairPicker(workbench, bench, reveal).actions()) {
      views.addAction("Join", action);
      views.addSourceAction(action);
    }
    // The preview of a new folder has nothing to say about a join.
    workbench
        .focus()
        .watch(
            focus -> {
              if (focus.hasJoin() && views.frontPanel().equals("Import")) {
                views.reveal(candidates);
              }
            });
    prepareAhead(workbench);
  }

  /**
   * Fits the corpus's trajectories once its first take is shown, so that the derivative costs act
   * at once.
   */
  private void prepareAhead(Workbench workbench) {
    Variable<Optional<Synthesiser>> heard = new Variable<>(Optional.empty());
    workbench.voice().watch(voice -> heard.set(Optional.empty()));
    workbench
        .synthesis()
        .watch(synthesis -> synthesis.ifPresent(shown -> heard.set(workbench.voice().get())));
    heard.watch(
        voice ->
            voice
                .filter(one -> one.corpus().seconds() <= MOST_SECONDS_PREPARED)
                .ifPresentOrElse(
                    one -> {
                      SpectralSettings settings =
                          workbench.session().get().take().costs().spectral();
                      workbench
                          .jobs()
                          .startSoon(
                              heard,
                              progress -> new JoinMeasures(one, settings, progress),
                              done -> {},
                              workbench::tell);
                    },
                    () -> workbench.jobs().cancel(heard)));
  }
}
