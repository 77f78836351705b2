package org.splicebench.parasite;

/** How a parasite's presence is decided. Its boundaries always come from the HMMs. */
public enum Detector {
  /** By which path is likelier: with the parasite, or without. */
  HMM,
  /** By a ball vector machine on TRAPS features. */
  BVM
}
