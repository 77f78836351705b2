package org.splicebench.vocoder;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.signal.Audio;

/**
 * The envelopes of a sound at its pitch marks, each measured when first wanted, and between them.
 */
public final class EnvelopeTrack {
  private final Audio audio;
  private final List<Epoch> marks;
  private final int[] positions;
  private final AtomicReferenceArray<Envelope> envelopes;

  public EnvelopeTrack(Audio audio, List<Epoch> marks) {
    this.audio = audio;
    this.marks = marks;
    positions = marks.stream().mapToInt(Epoch::position).toArray();
    envelopes = new AtomicReferenceArray<>(marks.size());
  }

  /** The track of a recording's sound, at any rate, on the marks of its analysis. */
  public static EnvelopeTrack of(Audio audio, PitchMarks marks) {
    return new EnvelopeTrack(
        audio,
        IntStream.range(0, marks.count())
            .mapToObj(mark -> Epoch.of(marks, mark, audio.rate()))
            .toList());
  }

  public Audio audio() {
    return audio;
  }

  public List<Epoch> marks() {
    return marks;
  }

  /** The last mark at or before a sample; the first mark if there is none. */
  public int markBefore(double sample) {
    int found = Arrays.binarySearch(positions, (int) Math.floor(sample));
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  public int markNearest(double sample) {
    int before = markBefore(sample);
    return before + 1 < positions.length
            && positions[before + 1] - sample < sample - positions[before]
        ? before + 1
        : before;
  }

  /** Analyses the period at a mark. */
  public Harmonics harmonics(int mark) {
    Harmonics frame = Harmonics.of(audio, positions[mark], marks.get(mark).period());
    if (envelopes.get(mark) == null) {
      envelopes.set(mark, frame.envelope());
    }
    return frame;
  }

  public Envelope atMark(int mark) {
    if (envelopes.get(mark) == null) {
      harmonics(mark);
    }
    return envelopes.get(mark);
  }

  public Envelope at(double sample) {
    int before = markBefore(sample);
    return before + 1 == positions.length || sample <= positions[before]
        ? atMark(before)
        : atMark(before)
            .towards(
                atMark(before + 1),
                (sample - positions[before]) / (positions[before + 1] - positions[before]));
  }
}
