/** The timeline and its built-in tracks. */
@NullMarked
package org.splicebench.app.timeline;

import org.jspecify.annotations.NullMarked;
