/**
 * Takes beside one another and beside natural speech; the experiment of Wouters and Macon (2000).
 */
@NullMarked
package org.splicebench.compare;

import org.jspecify.annotations.NullMarked;
