package org.splicebench.align;

/** How the words of a transcript become phones, where the user's dictionary does not have them. */
public enum Spelling {
  /**
   * As English if the text looks like it, or else as letters. With a dictionary that is not in
   * ARPAbet, they are unknown.
   */
  AUTO,
  /** By the English lexicon and its rules, in ARPAbet. */
  ENGLISH,
  /** Mandarin, with tones as digits or marks. */
  PINYIN,
  /** Each letter is a phone, which suits languages that are spelt as they sound. */
  LETTERS,
  /** The text is phones already, with spaces between. */
  PHONES
}
