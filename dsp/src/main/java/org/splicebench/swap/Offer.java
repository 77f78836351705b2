package org.splicebench.swap;

import org.splicebench.cost.Breakdown;

/**
 * A donor, and how well its onset would fit.
 *
 * @param f0Hz the jump in F0; NaN if only one side is voiced
 * @param mfcc the Mahalanobis distance
 * @param vowel 0 for the same vowel, else how unlike it is
 * @param cost the weighted sum, with the penalty for another vowel
 */
public record Offer(
    WordToken donor, double f0Hz, double powerDb, double mfcc, double vowel, Breakdown cost) {}
