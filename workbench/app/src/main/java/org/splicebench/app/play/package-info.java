/** Sound output. */
@NullMarked
package org.splicebench.app.play;

import org.jspecify.annotations.NullMarked;
