package org.splicebench.corpus;

/** A recording that was left out of a corpus, and why. */
public record Skipped(String name, String reason) {}
