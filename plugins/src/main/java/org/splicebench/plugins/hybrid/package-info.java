/** The HMM voice and the two hybrids, and how they choose. */
@NullMarked
package org.splicebench.plugins.hybrid;

import org.jspecify.annotations.NullMarked;
