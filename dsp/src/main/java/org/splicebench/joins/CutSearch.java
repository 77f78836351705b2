package org.splicebench.joins;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.CostModel;

/**
 * What a join would cost with its cuts elsewhere. Moves are in pitch marks from the cuts of {@code
 * chosen}.
 */
public record CutSearch(UnitPair chosen, CostModel model) {
  /** How far the search for the best cut looks, so that the phone keeps roughly its length. */
  public static final int REACH = 4;

  /** Both cuts' moves. */
  public record Move(int left, int right) {
    public static final Move NONE = new Move(0, 0);

    public int on(Side side) {
      return side == Side.LEFT ? left : right;
    }

    public Move with(Side side, int marks) {
      return side == Side.LEFT ? new Move(marks, right) : new Move(left, marks);
    }

    /** The move that turns one join into the other. */
    public static Move between(UnitPair from, UnitPair to) {
      return new Move(
          to.left().end().mark() - from.left().end().mark(),
          to.right().start().mark() - from.right().start().mark());
    }
  }

  /** Whether the units and their recordings are long enough for the move. */
  public boolean allows(Move move) {
    return Move.between(chosen, chosen.moved(move.left(), move.right())).equals(move);
  }

  public double cost(Move move) {
    return model.joinParts(chosen.moved(move.left(), move.right())).total();
  }

  /** The cheapest move within reach; of equals, the smallest. */
  public Move best() {
    Map<Move, Double> costs =
        IntStream.rangeClosed(-REACH, REACH)
            .boxed()
            .flatMap(
                left ->
                    IntStream.rangeClosed(-REACH, REACH).mapToObj(right -> new Move(left, right)))
            .filter(this::allows)
            .collect(Collectors.toMap(move -> move, this::cost, (a, b) -> a, LinkedHashMap::new));
    return Collections.min(
            costs.entrySet(),
            Map.Entry.<Move, Double>comparingByValue()
                .thenComparingInt(
                    entry -> Math.abs(entry.getKey().left()) + Math.abs(entry.getKey().right())))
        .getKey();
  }
}
