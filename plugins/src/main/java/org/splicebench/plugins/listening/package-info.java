/** Listening tests: built, taken in the window or a browser, and analysed. */
@NullMarked
package org.splicebench.plugins.listening;

import org.jspecify.annotations.NullMarked;
