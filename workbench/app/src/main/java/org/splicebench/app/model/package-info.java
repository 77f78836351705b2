/** The state of one window, with no components in it. */
@NullMarked
package org.splicebench.app.model;

import org.jspecify.annotations.NullMarked;
