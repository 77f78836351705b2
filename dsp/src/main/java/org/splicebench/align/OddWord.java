package org.splicebench.align;

/**
 * A word that neither the dictionary nor the lexicon has.
 *
 * @param guess its phones by the English rules; empty if it is unknown, and labelled {@code spn}
 * @param recording the first in which it occurs
 */
public record OddWord(String word, String guess, int count, String recording) {}
