package org.splicebench.app.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.corpus.Unit;
import org.splicebench.label.Annotation;
import org.splicebench.label.Corrections;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.label.Tiling;

/** Corrects the labels of the recording on show, on the active tier and at the selection. */
public final class LabelEditor {
  private final Desk desk;
  private final Stage stage;
  private final Variable<Integer> tier = new Variable<>(-1);
  private final Variable<Integer> typing = new Variable<>(0);
  private String shownKey = "";

  LabelEditor(Desk desk) {
    this.desk = desk;
    stage = desk.stage();
    stage.revision().watch(revision -> chooseTier());
  }

  /** The index of the active tier; −1 if there is none. */
  public Watched<Integer> tier() {
    return tier;
  }

  public void setTier(int index) {
    tier.set(index);
  }

  /** Changes whenever the user asks to type a label. */
  public Watched<Integer> typing() {
    return typing;
  }

  public void startTyping() {
    if (item().isPresent()) {
      typing.set(typing.get() + 1);
    }
  }

  /** Shows the take's selected unit in its recording, with its whole phone selected. */
  public void goToSource() {
    int slot = desk.focus().get().slot();
    desk.synthesis()
        .get()
        .filter(said -> slot >= 0)
        .ifPresent(
            said ->
                desk.voice()
                    .get()
                    .ifPresent(
                        voice -> {
                          Unit unit = said.selection().units().get(slot);
                          Interval label = voice.corpus().labelOf(unit);
                          desk.showSource(
                              unit.recording(), label.startSeconds(), label.endSeconds());
                        }));
  }

  public Annotation labels() {
    return stage.source().map(source -> source.scene().annotation()).orElse(Annotation.NONE);
  }

  /** Whether the session holds corrections to the recording on show. */
  public boolean corrected() {
    return stage
        .source()
        .flatMap(source -> desk.session().get().labels().of(source.key()))
        .isPresent();
  }

  /** The item of the active tier that is selected, or lies under the cursor. */
  public Optional<Interval> item() {
    return active()
        .flatMap(
            own -> Optional.of(itemIndex(own)).filter(index -> index >= 0).map(own.items()::get));
  }

  /** One step of a drag that began on the labels {@code from}. */
  public void move(
      Annotation from, int boundary, double seconds, boolean together, boolean settled) {
    Annotation moved = Corrections.move(from, tier.get(), boundary, seconds, together);
    change("Move Boundary", settled, moved);
    double at = moved.tiers().get(tier.get()).items().get(boundary).startSeconds();
    stage.setFocus(Focus.between(at, at));
  }

  /**
   * Adds a boundary at the cursor, or one at each end of the selection, and asks for the new label.
   */
  public void add() {
    Focus focus = stage.focus();
    active()
        .ifPresent(
            own -> {
              double middle = (focus.startSeconds() + focus.endSeconds()) / 2;
              Annotation changed =
                  own.points()
                      ? Corrections.add(labels(), tier.get(), middle)
                      : Corrections.add(
                          Corrections.add(labels(), tier.get(), focus.startSeconds()),
                          tier.get(),
                          focus.endSeconds());
              if (changed.equals(labels())) {
                desk.tell("Click in the waveform where the new boundary should be.");
                return;
              }
              change("Add Boundary", true, changed);
              item()
                  .ifPresent(
                      added ->
                          stage.setFocus(Focus.between(added.startSeconds(), added.endSeconds())));
              startTyping();
            });
  }

  /** Removes the boundary at the cursor, or the one that begins the selected interval. */
  public void remove() {
    active()
        .ifPresent(
            own -> {
              double seconds = stage.focus().startSeconds();
              int boundary = Corrections.nearestBoundary(own, seconds);
              if (boundary < 0
                  || Math.abs(own.items().get(boundary).startSeconds() - seconds)
                      > Tier.ROUNDING_SECONDS) {
                desk.tell(
                    "Click on a boundary of the tier first, or on the interval that it begins.");
              } else {
                change("Remove Boundary", true, Corrections.remove(labels(), tier.get(), boundary));
              }
            });
  }

  /** Retypes the item that is selected now, for as long as it is on show and unchanged. */
  public Consumer<String> retyper() {
    String key = shownKey;
    int index = tier.get();
    Optional<Interval> item = item();
    return label ->
        item.filter(old -> key.equals(shownKey) && index < labels().tiers().size())
            .map(old -> labels().tiers().get(index).items().indexOf(old))
            .filter(at -> at >= 0)
            .ifPresent(
                at -> change("Retype Label", true, Corrections.retype(labels(), index, at, label)));
  }

  public void addTier(String name) {
    stage
        .source()
        .ifPresent(
            source -> {
              int index = labels().tiers().size();
              change(
                  "Add Tier",
                  true,
                  Tiling.of(
                      labels().with(index, Tier.ofIntervals(name, List.of())),
                      source.scene().audio().seconds()));
              tier.set(index);
            });
  }

  /** Goes back to the labels in the recording's files. */
  public void revert() {
    stage.source().ifPresent(source -> change("Revert Labels", true, source.original()));
  }

  private void change(String name, boolean settled, Annotation changed) {
    stage
        .source()
        .ifPresent(
            source ->
                desk.adjust(
                    name,
                    settled,
                    session ->
                        session.withLabels(
                            changed.equals(source.original())
                                ? session.labels().without(source.key())
                                : session.labels().with(source.key(), changed))));
  }

  private Optional<Tier> active() {
    return tier.get() >= 0 && tier.get() < labels().tiers().size()
        ? Optional.of(labels().tiers().get(tier.get()))
        : Optional.empty();
  }

  private int itemIndex(Tier own) {
    Focus focus = stage.focus();
    double seconds = (focus.startSeconds() + focus.endSeconds()) / 2;
    if (focus.equals(Focus.NONE)) {
      return -1;
    }
    int point = Corrections.nearestBoundary(own, seconds);
    return !own.points()
        ? own.indexAt(seconds)
        : point >= 0
                && Math.abs(own.items().get(point).startSeconds() - seconds) < Tier.ROUNDING_SECONDS
            ? point
            : -1;
  }

  private void chooseTier() {
    String key = stage.source().map(Source::key).orElse("");
    if (!key.equals(shownKey) || active().isEmpty()) {
      shownKey = key;
      List<Tier> tiers = labels().tiers();
      tier.set(
          desk.session()
              .get()
              .reading()
              .phones(labels())
              .map(tiers::indexOf)
              .orElse(tiers.size() - 1));
    }
  }
}
