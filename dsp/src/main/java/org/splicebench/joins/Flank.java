package org.splicebench.joins;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.FitOptions;
import org.splicebench.analysis.Lpc;
import org.splicebench.analysis.MarkSpectra;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.analysis.Side;
import org.splicebench.analysis.Spectra;
import org.splicebench.analysis.Trajectory;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.signal.Audio;

/**
 * One side of a join, with what its recording holds around the cut. Times are in seconds from the
 * cut.
 */
public record Flank(
    Side side,
    Unit unit,
    Audio audio,
    PitchMarks marks,
    MarkSpectra spectra,
    Trajectory trajectory) {
  private static final double LISTEN_SECONDS = 0.3;

  public static Flank of(Unit unit, Side side, FitOptions fit, int rate) {
    Recording recording = unit.recording();
    PitchMarks marks = recording.analysis().marks();
    return new Flank(
        side,
        unit,
        recording.audio(rate),
        marks,
        recording.spectra(fit.windowMillis()),
        new Trajectory(marks, unit.cut(side).mark(), side, fit));
  }

  public Cut cut() {
    return unit.cut(side);
  }

  /** A pitch mark's time from the cut's own mark. */
  public double seconds(int mark) {
    return marks.seconds(mark) - marks.seconds(cut().mark());
  }

  /** Whether this side is the one that sounds at the time. */
  public boolean sounds(double seconds) {
    return side == Side.LEFT ? seconds <= 0 : seconds >= 0;
  }

  /**
   * The all-pole envelope of the pitch period at the cut, pre-emphasised, as the static LSFs have
   * it.
   */
  public Lpc envelope() {
    Audio analysed = unit.recording().audio(Analysis.RATE);
    int period = (int) Math.round(marks.periodSeconds(cut().mark()) * Analysis.RATE);
    int at = marks.position(cut().mark());
    int from = Math.max(0, at - period);
    return new Spectra(
            new Audio(Arrays.copyOfRange(analysed.samples(), from, at + period), Analysis.RATE),
            period)
        .at(at - from, period)
        .lpc();
  }

  /** This side up to, or from, the cut. */
  public Audio heard() {
    return side == Side.LEFT ? excerpt(-LISTEN_SECONDS, 0) : excerpt(0, LISTEN_SECONDS);
  }

  /** The recording as it really goes through the cut. */
  public Audio natural() {
    return excerpt(-LISTEN_SECONDS, LISTEN_SECONDS);
  }

  /** The marks from the one nearest a time to the one nearest another. */
  public IntStream marksBetween(double from, double to) {
    return IntStream.rangeClosed(
        marks.nearest(cut().seconds() + from), marks.nearest(cut().seconds() + to));
  }

  /** The unit, lengthened away from the cut to the stretch that is listened to. */
  static Unit lengthened(Unit unit, Side side) {
    Side far = side == Side.LEFT ? Side.RIGHT : Side.LEFT;
    double edge = unit.cut(side).seconds() + (side == Side.LEFT ? -LISTEN_SECONDS : LISTEN_SECONDS);
    return unit.withCutMoved(
        far, unit.recording().analysis().marks().nearest(edge) - unit.cut(far).mark());
  }

  private Audio excerpt(double from, double to) {
    return audio.between(cut().seconds() + from, cut().seconds() + to);
  }
}
