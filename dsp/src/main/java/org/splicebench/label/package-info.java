/** Time-aligned labels: intervals and points on named tiers. */
@NullMarked
package org.splicebench.label;

import org.jspecify.annotations.NullMarked;
