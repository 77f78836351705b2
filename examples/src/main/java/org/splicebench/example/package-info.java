/** A plugin and a program to start from. */
@NullMarked
package org.splicebench.example;

import org.jspecify.annotations.NullMarked;
