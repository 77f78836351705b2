/** The study of joins after Kirkpatrick et al. (2007): inspecting, judging and tuning. */
@NullMarked
package org.splicebench.joins;

import org.jspecify.annotations.NullMarked;
