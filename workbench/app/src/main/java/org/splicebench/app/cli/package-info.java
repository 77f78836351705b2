/** The command line. docs/command-line.md is its contract. */
@NullMarked
package org.splicebench.app.cli;

import org.jspecify.annotations.NullMarked;
