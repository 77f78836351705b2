/** The search for the cheapest sequence of units. */
@NullMarked
package org.splicebench.select;

import org.jspecify.annotations.NullMarked;
