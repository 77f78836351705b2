package org.splicebench.app.timeline;

import org.splicebench.api.Variable;

/** The switches of the View menu that concern the timeline. */
public record TimelineOptions(
    Variable<Boolean> pitch, Variable<Boolean> formants, Variable<Boolean> narrowBand) {}
