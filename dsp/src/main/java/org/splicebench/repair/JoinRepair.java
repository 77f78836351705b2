package org.splicebench.repair;

import java.util.Optional;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitRef;

/**
 * The user's choice for one join, wherever it is selected: a smoother in place of the take's, or a
 * fusion unit.
 */
public record JoinRepair(JoinRef join, Optional<String> smoothing, Optional<UnitRef> fusionUnit) {}
