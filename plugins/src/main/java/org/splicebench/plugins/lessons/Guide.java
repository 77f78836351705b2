package org.splicebench.plugins.lessons;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.splicebench.Memo;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.take.Take;

/** Follows the session's lesson: which step is on show, and the edits to its steps. */
final class Guide {
  private final Workbench workbench;
  private final Views views;
  private final Memo<String, Map<String, Path>> bundled = Memo.ofLast(1);
  final Variable<Lesson> lesson = new Variable<>(new Lesson("", List.of()));
  final Variable<Integer> at = new Variable<>(0);

  /** A step whose take is still being synthesised. */
  private Optional<Lesson.Step> awaited = Optional.empty();

  Guide(Workbench workbench, Views views) {
    this.workbench = workbench;
    this.views = views;
    workbench
        .session()
        .watch(
            session -> {
              Lesson now = Lesson.in(session.settings(Lesson.SETTINGS));
              at.set(Math.max(0, Math.min(now.steps().size() - 1, at.get())));
              lesson.set(now);
            });
    workbench
        .openings()
        .watch(
            count ->
                SwingUtilities.invokeLater(
                    () -> {
                      awaited = Optional.empty();
                      go(0);
                    }));
    workbench.synthesis().watch(said -> SwingUtilities.invokeLater(this::arrive));
  }

  Optional<Lesson.Step> step() {
    return lesson.get().steps().stream().skip(at.get()).findFirst();
  }

  /** The next step or, after a bundled lesson's last, the next lesson. */
  void goOn() {
    if (at.get() + 1 < lesson.get().steps().size()) {
      go(at.get() + 1);
    } else {
      following().ifPresent(views::open);
    }
  }

  boolean canGoOn() {
    return at.get() + 1 < lesson.get().steps().size() || following().isPresent();
  }

  /** The bundled lessons by title. They are read when first wanted. */
  Map<String, Path> bundled() {
    return bundled.get("", Lesson::bundled);
  }

  private Optional<Path> following() {
    return lesson.get().steps().isEmpty()
        ? Optional.empty()
        : bundled().entrySet().stream()
            .dropWhile(entry -> !entry.getKey().equals(lesson.get().title()))
            .skip(1)
            .map(Map.Entry::getValue)
            .findFirst();
  }

  /** Shows a step's take, selection and panel, and plays the take. */
  void go(int index) {
    if (index >= 0 && index < lesson.get().steps().size()) {
      at.set(index);
      Lesson.Step step = lesson.get().steps().get(index);
      int take =
          workbench.session().get().takes().stream().map(Take::name).toList().indexOf(step.take());
      views.reveal(step.panel());
      if (take < 0) {
        workbench.tell("This step's take, " + step.take() + ", has been renamed or removed.");
      } else {
        awaited = Optional.of(step);
        workbench.showTake(take);
        arrive();
      }
    }
  }

  /** Adds a step after the present one, or replaces that, with what the window shows now. */
  void capture(boolean replace) {
    Focus focus = workbench.focus().get();
    Optional<Lesson.Step> old = step().filter(one -> replace);
    views
        .askText(
            replace ? "Edit Step" : "Add Step",
            "What should be looked and listened for? The step keeps the take, the selected join or unit, and the panel that are on show now.",
            old.map(Lesson.Step::text).orElse(""))
        .ifPresent(
            text -> {
              Lesson.Step step =
                  new Lesson.Step(
                      text,
                      workbench.session().get().take().name(),
                      focus.join(),
                      focus.slot(),
                      views.frontPanel());
              int index = Math.min(lesson.get().steps().size(), at.get() + (replace ? 0 : 1));
              change(
                  replace ? "Edit Step" : "Add Step",
                  steps -> {
                    if (replace) {
                      steps.set(index, step);
                    } else {
                      steps.add(index, step);
                    }
                  });
              at.set(index);
            });
  }

  void remove() {
    change("Remove Step", steps -> steps.remove((int) at.get()));
  }

  void move(int by) {
    int to = at.get() + by;
    if (to >= 0 && to < lesson.get().steps().size()) {
      change("Move Step", steps -> Collections.swap(steps, at.get(), to));
      at.set(to);
    }
  }

  void rename() {
    views
        .askLine("Lesson Title", "The title of this lesson.", lesson.get().title())
        .ifPresent(
            title ->
                workbench.edit("Lesson Title", new Lesson(title, lesson.get().steps())::savedIn));
  }

  private void change(String name, Consumer<List<Lesson.Step>> change) {
    workbench.edit(name, lesson.get().changed(change)::savedIn);
  }

  private void arrive() {
    awaited.ifPresent(
        step ->
            workbench
                .synthesis()
                .get()
                .filter(said -> said.take().equals(workbench.session().get().take()))
                .ifPresent(
                    said -> {
                      awaited = Optional.empty();
                      workbench.select(
                          new Focus(0, 0, Math.max(step.slot(), step.join()), step.join())
                              .in(said));
                      workbench.playTake();
                    }));
  }
}
