/** Giving a word another speaker's onset. */
@NullMarked
package org.splicebench.plugins.swap;

import org.jspecify.annotations.NullMarked;
