/** From chosen units to samples. */
@NullMarked
package org.splicebench.render;

import org.jspecify.annotations.NullMarked;
