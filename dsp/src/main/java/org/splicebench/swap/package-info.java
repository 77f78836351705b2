/**
 * Corrective re-synthesis: a word's onset is replaced by another speaker's (Strömbergsson 2011).
 */
@NullMarked
package org.splicebench.swap;

import org.jspecify.annotations.NullMarked;
