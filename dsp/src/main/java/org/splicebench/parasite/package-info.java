/** Finds parasitic sounds by HMM and by ball vector machine (Matoušek et al. 2012). */
@NullMarked
package org.splicebench.parasite;

import org.jspecify.annotations.NullMarked;
