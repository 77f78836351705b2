/** Finding plugins, and keeping their failures from stopping the program. */
@NullMarked
package org.splicebench.app.plugin;

import org.jspecify.annotations.NullMarked;
