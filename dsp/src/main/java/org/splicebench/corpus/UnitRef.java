package org.splicebench.corpus;

/** Names a unit by its recording and a time within it. */
public record UnitRef(String recording, double seconds) {}
