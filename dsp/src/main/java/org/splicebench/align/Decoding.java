package org.splicebench.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.learn.BestPath;
import org.splicebench.learn.Example;
import org.splicebench.learn.ForwardBackward;
import org.splicebench.learn.HmmSet;
import org.splicebench.learn.Network;
import org.splicebench.learn.Search;
import org.splicebench.signal.Frames;

/** A network laid on its frames: which branches were said, and when each model ends. */
final class Decoding {
  /** For choosing among branches. */
  private static final Search CHOICE = new Search(0.2, 200);

  /**
   * For times. So small a scale spreads each boundary's probability, and the mean of that is
   * steadier than its peak.
   */
  private static final Search TIMES = new Search(0.05, 80);

  private static final int PIECE_FRAMES = Passage.frameAt(15);

  final List<Network.Node> nodes;

  /** In frames: the mean, over all paths through the chosen branches. */
  final double[] ends;

  /** The same speech as short examples with no choices left. */
  final List<Example> pieces = new ArrayList<>();

  private Decoding(Example whole, HmmSet models, List<BestPath.Segment> path, Progress progress) {
    nodes = path.stream().map(BestPath.Segment::node).toList();
    ends = new double[path.size()];
    for (int first = 0, end; first < path.size(); first = end) {
      end = pieceEnd(path, first);
      int from = path.get(first).from();
      Example piece =
          new Example(
              Network.linear(nodes.subList(first, end).stream().map(Network.Node::model).toList()),
              whole.frames().between(from, path.get(end - 1).to()));
      double[] lengths =
          ForwardBackward.through(piece.network(), models, piece.frames(), TIMES)
              .orElseThrow()
              .expectedFrames();
      for (int i = first; i < end; i++) {
        ends[i] =
            i == end - 1
                ? path.get(i).to()
                : (i == first ? from : ends[i - 1]) + lengths[i - first];
      }
      pieces.add(piece);
      progress.report("Aligning", end / (double) path.size());
    }
  }

  /** Empty if the sound is too short to hold its phones. */
  static Optional<Decoding> of(Example example, HmmSet models, Progress progress) {
    return BestPath.through(
            example.network(), models, example.frames(), CHOICE, progress.part("Aligning", 0, 0.7))
        .map(
            path ->
                new Decoding(example, models, path.segments(), progress.part("Aligning", 0.7, 1)));
  }

  /** Each model's frames, as an example of it alone. */
  List<Example> units(Frames frames) {
    return IntStream.range(0, ends.length)
        .mapToObj(
            i ->
                Example.of(
                    nodes.get(i).model(),
                    frames.between(
                        i == 0 ? 0 : (int) Math.round(ends[i - 1]), (int) Math.round(ends[i]))))
        .toList();
  }

  /** A piece ends after a pause if there is one soon enough. */
  private static int pieceEnd(List<BestPath.Segment> path, int first) {
    for (int i = first; i < path.size(); i++) {
      if (path.get(i).to() - path.get(first).from()
          > (path.get(i).node().model().equals(Script.PAUSE) ? 1 : 2) * PIECE_FRAMES) {
        return i + 1;
      }
    }
    return path.size();
  }
}
