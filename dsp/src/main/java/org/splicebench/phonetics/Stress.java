package org.splicebench.phonetics;

/** The stress of a syllable. Primary and secondary stress are both strong. */
public enum Stress {
  UNKNOWN,
  WEAK,
  STRONG
}
