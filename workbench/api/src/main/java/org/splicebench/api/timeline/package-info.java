/** What a track of the timeline needs in order to draw itself. */
@NullMarked
package org.splicebench.api.timeline;

import org.jspecify.annotations.NullMarked;
