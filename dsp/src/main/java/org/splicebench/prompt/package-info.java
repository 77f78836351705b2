/** What is to be said: half-phones with durations and F0, from text, phones or a recording. */
@NullMarked
package org.splicebench.prompt;

import org.jspecify.annotations.NullMarked;
