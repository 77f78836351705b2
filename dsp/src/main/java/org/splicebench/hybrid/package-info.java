/**
 * Hybrid synthesis: HMM targets, articulatory clusters and residual compensation (Huang et al.
 * 2013).
 */
@NullMarked
package org.splicebench.hybrid;

import org.jspecify.annotations.NullMarked;
