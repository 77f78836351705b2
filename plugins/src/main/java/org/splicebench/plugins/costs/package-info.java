/** The switches and sliders of the sub-costs. */
@NullMarked
package org.splicebench.plugins.costs;

import org.jspecify.annotations.NullMarked;
