/** Making speech from parameters. */
@NullMarked
package org.splicebench.vocoder;

import org.jspecify.annotations.NullMarked;
