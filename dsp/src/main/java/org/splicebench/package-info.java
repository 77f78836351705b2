/** What every part of the engine shares: bad input, progress and parallel work. */
@NullMarked
package org.splicebench;

import org.jspecify.annotations.NullMarked;
