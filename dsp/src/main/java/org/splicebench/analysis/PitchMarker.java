package org.splicebench.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.splicebench.signal.Audio;

/**
 * Puts a mark on each glottal closure. Within each voiced stretch, dynamic programming picks the
 * peaks of the excitation that are both high and one period apart. Because the excitation has one
 * polarity whatever the recording's, marks fall at the same phase in every recording.
 */
public final class PitchMarker {
  private static final double SHORTEST_STEP = 0.6;
  private static final double LONGEST_STEP = 1.5;
  private static final double IRREGULARITY_COST = 60;
  private static final double BREAK_COST = 8;

  private final Audio audio;
  private final PitchTrack pitch;
  private final Excitation excitation;
  private final IntStream.Builder positions = IntStream.builder();
  private final DoubleStream.Builder f0Hz = DoubleStream.builder();
  private int last;

  private PitchMarker(Audio audio, PitchTrack pitch) {
    this.audio = audio;
    this.pitch = pitch;
    this.excitation = new Excitation(audio, pitch);
  }

  public static PitchMarks mark(Audio audio, PitchTrack pitch) {
    return new PitchMarker(audio, pitch).run();
  }

  private PitchMarks run() {
    add(0, pitch.hz(0));
    int frame = 0;
    while (frame < pitch.frames()) {
      int first = frame;
      while (frame < pitch.frames() && pitch.hz(frame) > 0) {
        frame++;
      }
      if (frame > first) {
        markVoiced(first, frame - 1);
      } else {
        frame++;
      }
    }
    if (audio.length() > last) {
      fillUnvoicedUpTo(audio.length());
      add(audio.length(), pitch.hz(pitch.frames() - 1));
    }
    double[] values = f0Hz.build().toArray();
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return new PitchMarks(positions.build().toArray(), floats, audio.rate(), excitation.polarity());
  }

  private void markVoiced(int firstFrame, int lastFrame) {
    float[] e = excitation.samples();
    int from =
        Math.max(last + 1, audio.indexAt(pitch.seconds(firstFrame) - PitchTrack.STEP_SECONDS / 2));
    int to =
        Math.min(
            e.length - 1, audio.indexAt(pitch.seconds(lastFrame) + PitchTrack.STEP_SECONDS / 2));
    int[] peaks =
        IntStream.range(from, to).filter(n -> e[n] > e[n - 1] && e[n] >= e[n + 1]).toArray();
    double[] hz =
        Arrays.stream(peaks)
            .mapToDouble(
                n ->
                    pitch.hz(
                        Math.max(
                            firstFrame,
                            Math.min(lastFrame, pitch.frameAt(n / (double) audio.rate())))))
            .toArray();
    boolean first = true;
    for (int peak : bestChain(peaks, hz, from, to)) {
      if (first) {
        fillUnvoicedUpTo(peaks[peak]);
      }
      first = false;
      add(peaks[peak], hz[peak]);
    }
  }

  /** The indices of the chosen peaks. Each period left without a mark costs {@code BREAK_COST}. */
  private Deque<Integer> bestChain(int[] peaks, double[] hz, int from, int to) {
    double[] scores = new double[peaks.length];
    int[] before = new int[peaks.length];
    int end = -1;
    double endScore = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < peaks.length; j++) {
      double period = audio.rate() / hz[j];
      double best = -missed(peaks[j] - from, period);
      before[j] = -1;
      int reachable = 0;
      for (int i = j - 1; i >= 0; i--) {
        double steps = (peaks[j] - peaks[i]) * (hz[i] + hz[j]) / 2 / audio.rate();
        if (steps > LONGEST_STEP && reachable > 0) {
          break;
        }
        if (steps >= SHORTEST_STEP) {
          reachable++;
          double score =
              scores[i]
                  - Math.min(BREAK_COST * steps, IRREGULARITY_COST * (steps - 1) * (steps - 1));
          if (score > best) {
            best = score;
            before[j] = i;
          }
        }
      }
      scores[j] = best + excitation.samples()[peaks[j]];
      if (scores[j] - missed(to - peaks[j], period) > endScore) {
        endScore = scores[j] - missed(to - peaks[j], period);
        end = j;
      }
    }
    Deque<Integer> chain = new ArrayDeque<>();
    for (int j = end; j >= 0; j = before[j]) {
      chain.addFirst(j);
    }
    return chain;
  }

  private static double missed(int samples, double period) {
    return BREAK_COST * Math.max(0, samples / period - 1);
  }

  private void fillUnvoicedUpTo(int position) {
    int start = last;
    long steps = Math.round((position - start) / (PitchMarks.UNVOICED_SECONDS * audio.rate()));
    for (int i = 1; i < steps; i++) {
      add(start + (int) ((position - start) * (long) i / steps), 0);
    }
  }

  private void add(int position, double hz) {
    positions.add(position);
    f0Hz.add(hz);
    last = position;
  }
}
