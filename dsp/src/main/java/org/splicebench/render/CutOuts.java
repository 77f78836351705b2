package org.splicebench.render;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.splicebench.signal.Audio;
import org.splicebench.vocoder.Epoch;

/**
 * Removes stretches and overlap-adds their ends (Matoušek et al. 2012). Where both ends are voiced
 * they move to pitch marks, to stay in phase.
 */
public final class CutOuts {
  private CutOuts() {}

  /** {@code whole} has had nothing removed yet, and {@code marks} are its own. */
  public static Rendering apply(Rendering whole, List<Epoch> marks, List<CutOut> cutOuts) {
    Audio audio = whole.audio();
    List<Rendering.Removed> gaps = gaps(whole, marks, cutOuts);
    float[] out = new float[(int) Rendering.afterCuts(audio.length(), gaps)];
    int from = 0;
    int at = 0;
    for (Rendering.Removed gap : gaps) {
      System.arraycopy(audio.samples(), from, out, at, gap.start() - from);
      at += gap.start() - from;
      from = gap.end();
    }
    System.arraycopy(audio.samples(), from, out, at, audio.length() - from);
    for (int g = 0; g < gaps.size(); g++) {
      Rendering.Removed gap = gaps.get(g);
      int room =
          Math.min(
              g == 0 ? audio.length() : gap.start() - gaps.get(g - 1).end(),
              g == gaps.size() - 1 ? audio.length() : gaps.get(g + 1).start() - gap.end());
      overlap(
          out,
          (int) Rendering.afterCuts(gap.start(), gaps),
          audio,
          gap,
          Math.min(room / 2, (int) nearest(marks, gap.start()).period()));
    }
    return new Rendering(new Audio(out, audio.rate()), whole.spans(), gaps);
  }

  /** In order, and merged where they touch. One that would leave nothing is passed over. */
  private static List<Rendering.Removed> gaps(
      Rendering whole, List<Epoch> marks, List<CutOut> cutOuts) {
    int length = whole.audio().length();
    Deque<Rendering.Removed> gaps = new ArrayDeque<>();
    for (CutOut cutOut :
        cutOuts.stream().sorted(Comparator.comparingDouble(CutOut::from)).toList()) {
      int start = whole.audio().indexAt(whole.secondsAt(cutOut.from()));
      int end = whole.audio().indexAt(whole.secondsAt(cutOut.to()));
      if (nearest(marks, start).voiced() && nearest(marks, end).voiced()) {
        start = nearest(marks, start).position();
        end = nearest(marks, end).position();
      }
      Rendering.Removed last = gaps.peekLast();
      boolean touches = last != null && start <= last.end();
      Rendering.Removed gap =
          last != null && touches
              ? new Rendering.Removed(last.start(), Math.max(end, last.end()))
              : new Rendering.Removed(start, end);
      if (gap.end() > gap.start() && gap.end() - gap.start() < length) {
        if (touches) {
          gaps.removeLast();
        }
        gaps.add(gap);
      }
    }
    return List.copyOf(gaps);
  }

  private static void overlap(float[] out, int at, Audio audio, Rendering.Removed gap, int reach) {
    for (int i = Math.max(-reach, -at); i < Math.min(reach, out.length - at); i++) {
      // At an end of the take there is only silence to fade to.
      double share =
          at == 0
              ? (i + 0.5) / reach
              : at == out.length
                  ? (i + reach + 0.5) / reach
                  : 0.5 + 0.5 * Math.sin(Math.PI * (i + 0.5) / (2 * reach));
      out[at + i] =
          (float)
              ((at == 0 ? 0 : (1 - share) * audio.at(gap.start() + i))
                  + share * audio.at(gap.end() + i));
    }
  }

  private static Epoch nearest(List<Epoch> marks, double sample) {
    return Collections.min(
        marks, Comparator.comparingDouble(mark -> Math.abs(mark.position() - sample)));
  }
}
