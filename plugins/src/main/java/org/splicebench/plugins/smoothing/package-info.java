/** The choice of how joins are repaired. */
@NullMarked
package org.splicebench.plugins.smoothing;

import org.jspecify.annotations.NullMarked;
