/**
 * Hidden Markov models: left-to-right Gaussian mixtures, their training, and search through
 * networks of them.
 */
@NullMarked
package org.splicebench.learn;

import org.jspecify.annotations.NullMarked;
