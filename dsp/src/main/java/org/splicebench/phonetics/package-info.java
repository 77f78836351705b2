/** Phone symbols and what they stand for; English spelling and pronunciation. */
@NullMarked
package org.splicebench.phonetics;

import org.jspecify.annotations.NullMarked;
