/** Marking, finding, reviewing and treating parasitic sounds. */
@NullMarked
package org.splicebench.plugins.parasites;

import org.jspecify.annotations.NullMarked;
