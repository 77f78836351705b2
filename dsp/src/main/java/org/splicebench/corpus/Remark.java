package org.splicebench.corpus;

/** What is wrong with a file of a corpus: the recording's name, and one line for the user. */
public record Remark(String name, String reason) {}
