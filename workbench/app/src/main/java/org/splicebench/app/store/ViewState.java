package org.splicebench.app.store;

import org.splicebench.api.Focus;

/** How a session was being looked at. An end of 0 means that the whole take was shown. */
public record ViewState(double startSeconds, double endSeconds, Focus focus, boolean loop) {
  public static final ViewState INITIAL = new ViewState(0, 0, Focus.NONE, false);
}
