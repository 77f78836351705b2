package org.splicebench.select;

import org.splicebench.corpus.JoinRef;

/**
 * The pitch marks by which the user has moved a join's cuts; later is positive. It holds wherever
 * that join is chosen.
 */
public record MovedCuts(JoinRef join, int leftMarks, int rightMarks) {}
