/** Recordings and their labels, indexed as half-phone units. */
@NullMarked
package org.splicebench.corpus;

import org.jspecify.annotations.NullMarked;
