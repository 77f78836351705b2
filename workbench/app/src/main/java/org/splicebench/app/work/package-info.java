/** Threads, background jobs and the wording of their failures. */
@NullMarked
package org.splicebench.app.work;

import org.jspecify.annotations.NullMarked;
