/** What is kept between runs: sessions, preferences, recovery files and the sample voice. */
@NullMarked
package org.splicebench.app.store;

import org.jspecify.annotations.NullMarked;
