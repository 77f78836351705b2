/** Target and join costs, their weights, and the spreads that make weights comparable. */
@NullMarked
package org.splicebench.cost;

import org.jspecify.annotations.NullMarked;
