package org.splicebench.app.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;

/** The session being edited: its earlier and later values, its file, and whether it is saved. */
public final class Document {
  private static final int MOST_STEPS = 1000;

  private record Step(String name, Session before, Session after) {}

  private final Variable<Session> session;
  private final Variable<Integer> revision = new Variable<>(0);
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private Optional<Path> file = Optional.empty();
  private @Nullable Session saved;
  private boolean adjusting;

  public Document(Session initial) {
    session = new Variable<>(initial);
    saved = initial;
  }

  public Watched<Session> session() {
    return session;
  }

  /** Changes whenever the session, its history, its file or its being saved does. */
  public Watched<Integer> revision() {
    return revision;
  }

  public Optional<Path> file() {
    return file;
  }

  /** Merely showing another take is no change. */
  public boolean modified() {
    return saved == null || !saved.showing(0).equals(session.get().showing(0));
  }

  /** Starts afresh with another session; an {@code unsaved} one counts as modified. */
  public void replace(Session opened, Optional<Path> from, boolean unsaved) {
    done.clear();
    undone.clear();
    file = from;
    saved = unsaved ? null : opened;
    show(opened);
  }

  /** Makes a change that is not the user's: it holds in all the history, and needs no saving. */
  void amend(UnaryOperator<Session> change) {
    for (Deque<Step> steps : List.of(done, undone)) {
      List<Step> amended =
          steps.stream()
              .map(
                  step ->
                      new Step(
                          step.name(), change.apply(step.before()), change.apply(step.after())))
              .toList();
      steps.clear();
      steps.addAll(amended);
    }
    saved = saved == null ? null : change.apply(saved);
    show(change.apply(session.get()));
  }

  public void markSaved(Path to, Session written) {
    file = Optional.of(to);
    saved = written;
    show(session.get());
  }

  /** Records a step. One that is not {@code settled} is merged with the next of the same name. */
  public void edit(String name, boolean settled, UnaryOperator<Session> change) {
    Session before = session.get();
    Session after = change.apply(before);
    if (after.equals(before)) {
      adjusting &= !settled;
      return;
    }
    if (adjusting && !done.isEmpty() && done.peek().name().equals(name)) {
      before = done.pop().before();
    }
    if (!after.equals(before)) {
      done.push(new Step(name, before, after));
    }
    if (done.size() > MOST_STEPS) {
      done.removeLast();
    }
    undone.clear();
    show(after);
    adjusting = !settled && !after.equals(before);
  }

  public void showTake(int index) {
    show(session.get().showing(index));
  }

  public Optional<String> undoName() {
    return Optional.ofNullable(done.peek()).map(Step::name);
  }

  public Optional<String> redoName() {
    return Optional.ofNullable(undone.peek()).map(Step::name);
  }

  public void undo() {
    if (!done.isEmpty()) {
      undone.push(done.pop());
      show(undone.getFirst().before());
    }
  }

  public void redo() {
    if (!undone.isEmpty()) {
      done.push(undone.pop());
      show(done.getFirst().after());
    }
  }

  private void show(Session shown) {
    adjusting = false;
    session.set(shown);
    revision.set(revision.get() + 1);
  }
}
