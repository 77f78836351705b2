package org.splicebench.api.timeline;

import java.util.Optional;
import java.util.Set;
import org.splicebench.analysis.Contours;
import org.splicebench.label.Annotation;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

/**
 * What the timeline shows: a take, or a recording.
 *
 * @param synthesis present for a take
 * @param changedSlots the slots whose units the latest edit changed
 */
public record Scene(
    String title,
    Audio audio,
    Annotation annotation,
    Contours contours,
    Optional<Synthesis> synthesis,
    Set<Integer> changedSlots) {}
