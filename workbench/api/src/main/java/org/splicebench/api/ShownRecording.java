package org.splicebench.api;

import org.splicebench.corpus.RecordingFiles;
import org.splicebench.label.Annotation;
import org.splicebench.signal.Audio;

/**
 * A recording that the timeline shows in place of the take.
 *
 * @param key under which {@link Session#labels} holds its corrected labels
 * @param labels with the corrections
 * @param focus what is selected in it
 */
public record ShownRecording(
    String key, RecordingFiles files, Audio audio, Annotation labels, Focus focus) {}
