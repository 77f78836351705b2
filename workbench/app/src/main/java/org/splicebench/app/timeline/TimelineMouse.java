package org.splicebench.app.timeline;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.ui.Text;
import org.splicebench.app.model.Desk;
import org.splicebench.app.model.Stage;

/**
 * Clicks select and play, drags select a stretch or move a recording's boundary, and the wheel
 * zooms at the pointer.
 */
final class TimelineMouse extends MouseAdapter {
  private static final int DRAG_PIXELS = 4;
  private static final double ZOOM_PER_NOTCH = 1.3;

  private final Timeline timeline;
  private final Desk desk;
  private final Stage stage;
  private final Variable<String> readout;
  private int pressX;
  private double anchorSeconds;
  private boolean dragged;
  private Optional<BoundaryGrip> grip = Optional.empty();

  TimelineMouse(Timeline timeline, Desk desk, Variable<String> readout) {
    this.timeline = timeline;
    this.desk = desk;
    this.stage = desk.stage();
    this.readout = readout;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    timeline.requestFocusInWindow();
    timeline
        .rows()
        .filter(rows -> SwingUtilities.isLeftMouseButton(event))
        .ifPresent(
            rows -> {
              pressX = event.getX();
              dragged = event.isShiftDown();
              BoundaryGrip.tierAt(rows, event).ifPresent(desk.labelEditor()::setTier);
              grip = dragged ? Optional.empty() : BoundaryGrip.at(rows, event);
              double seconds = rows.seconds(pressX);
              Focus focus = stage.focus();
              // With Shift, the end of the selection that is farther away stays put.
              anchorSeconds =
                  !dragged
                      ? seconds
                      : seconds - focus.startSeconds() > focus.endSeconds() - seconds
                          ? focus.startSeconds()
                          : focus.endSeconds();
              if (dragged) {
                stage.setFocus(Focus.between(anchorSeconds, seconds));
              }
            });
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    dragged |=
        Math.abs(event.getX() - pressX) >= (grip.isPresent() ? DRAG_PIXELS / 2 : DRAG_PIXELS);
    timeline
        .rows()
        .filter(rows -> dragged && SwingUtilities.isLeftMouseButton(event))
        .ifPresent(
            rows ->
                grip.ifPresentOrElse(
                    held -> move(held, rows, event, false),
                    () ->
                        stage.setFocus(Focus.between(anchorSeconds, rows.seconds(event.getX())))));
    mouseMoved(event);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (grip.isPresent() && SwingUtilities.isLeftMouseButton(event)) {
      release(grip.get(), event);
      return;
    }
    timeline
        .rows()
        .filter(rows -> !dragged && SwingUtilities.isLeftMouseButton(event))
        .ifPresent(
            rows -> {
              Optional<Focus> clicked = focusAt(rows, event);
              stage.setFocus(clicked.orElse(Focus.between(anchorSeconds, anchorSeconds)));
              if (event.getClickCount() == 2 && BoundaryGrip.tierAt(rows, event).isPresent()) {
                desk.labelEditor().startTyping();
              } else if (event.getClickCount() == 2
                  && rows.at(event.getY())
                      .filter(row -> row.track() instanceof UnitTrack)
                      .isPresent()) {
                desk.labelEditor().goToSource();
              } else if (clicked.isPresent()) {
                desk.playSelection();
              }
            });
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    timeline
        .rows()
        .ifPresent(
            rows -> {
              int x = event.getX() - rows.left();
              boolean inside = x >= 0 && x <= rows.axis().width();
              readout.set(
                  !inside
                      ? ""
                      : Text.fixed(
                              rows.seconds(event.getX()),
                              rows.axis().endSeconds() - rows.axis().startSeconds() < 0.2 ? 5 : 3)
                          + " s   "
                          + rows.at(event.getY())
                              .map(
                                  row ->
                                      row.track()
                                          .describe(rows.view(row), x, event.getY() - row.top()))
                              .orElse(""));
              timeline.setCursor(
                  Cursor.getPredefinedCursor(
                      grip.or(() -> BoundaryGrip.at(rows, event)).isPresent()
                          ? Cursor.E_RESIZE_CURSOR
                          : focusAt(rows, event).isPresent()
                              ? Cursor.HAND_CURSOR
                              : Cursor.DEFAULT_CURSOR));
            });
  }

  @Override
  public void mouseExited(MouseEvent event) {
    readout.set("");
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    timeline
        .rows()
        .ifPresent(
            rows -> {
              double notches = event.getPreciseWheelRotation();
              if (event.isShiftDown()) {
                stage.setViewport(
                    stage.viewport().movedBy(notches * stage.viewport().seconds() / 10));
              } else {
                stage.zoom(Math.pow(ZOOM_PER_NOTCH, -notches), rows.seconds(event.getX()));
              }
            });
  }

  private void release(BoundaryGrip held, MouseEvent event) {
    if (dragged) {
      timeline.rows().ifPresent(rows -> move(held, rows, event, true));
    } else {
      stage.setFocus(Focus.between(held.seconds(), held.seconds()));
      if (event.getClickCount() == 2) {
        desk.labelEditor().startTyping();
      }
    }
    grip = Optional.empty();
  }

  /** With Ctrl, a word's boundary does not follow its phone's. */
  private void move(BoundaryGrip held, Rows rows, MouseEvent event, boolean settled) {
    if (stage.source().isPresent()) {
      desk.labelEditor()
          .move(
              held.labels(),
              held.boundary(),
              rows.seconds(event.getX()),
              !event.isControlDown(),
              settled);
    }
  }

  private static Optional<Focus> focusAt(Rows rows, MouseEvent event) {
    int x = event.getX() - rows.left();
    return rows.at(event.getY())
        .filter(row -> x >= 0 && x <= rows.axis().width())
        .flatMap(row -> row.track().focusAt(rows.view(row), x, event.getY() - row.top()));
  }
}
