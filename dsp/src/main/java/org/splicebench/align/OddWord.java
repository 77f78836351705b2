package org.splicebench.align;

/**
 * A word that neither the dictionary nor the lexicon lists. Many are ordinary English words, which
 * the lexicon leaves to its rules.
 *
 * @param guess its phones by the English rules; empty if it is unknown, and labelled {@code spn}
 * @param recording the first in which it occurs
 */
public record OddWord(String word, String guess, int count, String recording) {}
