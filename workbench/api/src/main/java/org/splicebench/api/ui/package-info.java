/** Shared parts that make panels look and behave alike. */
@NullMarked
package org.splicebench.api.ui;

import org.jspecify.annotations.NullMarked;
