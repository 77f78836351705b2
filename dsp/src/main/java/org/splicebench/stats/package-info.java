/** Descriptive statistics and model fitting. */
@NullMarked
package org.splicebench.stats;

import org.jspecify.annotations.NullMarked;
