package org.splicebench.cost;

import java.util.function.Function;
import org.splicebench.corpus.Corpus;
import org.splicebench.signal.Frames;

/** A feature vector at every cut. The enabled blocks, stacked, make up the join vector. */
public record SpectralBlock(CostInfo info, Function<Corpus, Frames> atCuts) {}
