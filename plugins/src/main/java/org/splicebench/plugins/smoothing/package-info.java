/** Repairing joins, and comparing takes by eye and ear. */
@NullMarked
package org.splicebench.plugins.smoothing;

import org.jspecify.annotations.NullMarked;
