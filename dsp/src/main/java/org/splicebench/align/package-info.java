/** Forced alignment: gives recordings their phone and word labels from transcripts. */
@NullMarked
package org.splicebench.align;

import org.jspecify.annotations.NullMarked;
