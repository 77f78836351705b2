/** Seeing joins and their costs, and choosing units by hand. */
@NullMarked
package org.splicebench.plugins.joins;

import org.jspecify.annotations.NullMarked;
