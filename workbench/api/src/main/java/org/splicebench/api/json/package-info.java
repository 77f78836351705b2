/** JSON files, read with errors that name the place. */
@NullMarked
package org.splicebench.api.json;

import org.jspecify.annotations.NullMarked;
