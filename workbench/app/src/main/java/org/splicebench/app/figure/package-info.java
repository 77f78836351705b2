/** Exporting what the window shows, as pictures and as numbers. */
@NullMarked
package org.splicebench.app.figure;

import org.jspecify.annotations.NullMarked;
