/** Sampled sound and the elementary operations on it. */
@NullMarked
package org.splicebench.signal;

import org.jspecify.annotations.NullMarked;
