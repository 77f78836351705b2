/** What a plugin may touch. Unless stated otherwise, call all of it on the event thread. */
@NullMarked
package org.splicebench.api;

import org.jspecify.annotations.NullMarked;
