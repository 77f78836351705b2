/**
 * Repairing the spectrum at joins: linear smoothing, and unit fusion after Wouters and Macon
 * (2000).
 */
@NullMarked
package org.splicebench.repair;

import org.jspecify.annotations.NullMarked;
