/** The window: its layout, menus, dialogs and start-up. */
@NullMarked
package org.splicebench.app.window;

import org.jspecify.annotations.NullMarked;
