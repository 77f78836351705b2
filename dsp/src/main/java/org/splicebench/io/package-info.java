/** Reading and writing sound, label and dictionary files. Faults are reported as InputException. */
@NullMarked
package org.splicebench.io;

import org.jspecify.annotations.NullMarked;
