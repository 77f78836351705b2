/** The program's entry point. Nothing in this module is API. */
@NullMarked
package org.splicebench.app;

import org.jspecify.annotations.NullMarked;
