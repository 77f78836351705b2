/** Takes, which are recipes, and the synthesis that follows from each. The way into the engine. */
@NullMarked
package org.splicebench.take;

import org.jspecify.annotations.NullMarked;
