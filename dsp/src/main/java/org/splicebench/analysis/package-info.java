/** Measurements of speech: F0, pitch marks, power, LPC, LSF, MFCC, formants and spectra. */
@NullMarked
package org.splicebench.analysis;

import org.jspecify.annotations.NullMarked;
