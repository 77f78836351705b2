/** Lessons: sessions with steps that say what to look and listen for. */
@NullMarked
package org.splicebench.plugins.lessons;

import org.jspecify.annotations.NullMarked;
