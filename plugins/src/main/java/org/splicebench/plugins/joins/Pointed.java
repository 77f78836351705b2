package org.splicebench.plugins.joins;

import org.splicebench.analysis.SpectralFeature;

/** The coefficient under the pointer, which the trajectories and the bars both highlight. */
record Pointed(SpectralFeature feature, int index) {}
