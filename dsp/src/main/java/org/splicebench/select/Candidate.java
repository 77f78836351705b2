package org.splicebench.select;

import java.util.Optional;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Breakdown;

/**
 * A unit that could fill a slot, on the cheapest path that uses it there.
 *
 * @param in its join with the unit before on that path, unless the slot is the first
 * @param out its join with the unit after
 * @param pathCost the cost of the whole take if this unit were pinned
 */
public record Candidate(
    Unit unit, Breakdown targetCost, Optional<Join> in, Optional<Join> out, double pathCost) {}
