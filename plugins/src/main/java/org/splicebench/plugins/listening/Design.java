package org.splicebench.plugins.listening;

import java.util.List;

/** The kinds of test. */
enum Design {
  AUDIBLE("Join audible or not", "Do you hear a join, a click or a jump in the middle?", "No|Yes"),
  PREFERENCE("AB preference", "Which sounds better?", "A|B"),
  ABX("ABX", "Is X the same as A, or as B?", "A|B"),
  MOS("Mean opinion score", "How is the quality of this speech?", "Bad|Poor|Fair|Good|Excellent"),
  CMOS(
      "Comparative score (CMOS)",
      "How is B, compared with A?",
      "Much worse|Worse|Slightly worse|About the same|Slightly better|Better|Much better"),
  ORIGINAL(
      "Original or modified",
      "Type what you hear. Is it an original recording, or a modified one?",
      "Original|Modified"),
  INTRUSIVENESS(
      "Intrusiveness",
      "Is there an added sound, and how intrusive is it?",
      "Not intrusive|Slightly intrusive|Very intrusive");

  final String label;
  final String question;
  private final String options;

  Design(String label, String question, String options) {
    this.label = label;
    this.question = question;
    this.options = options;
  }

  List<String> options() {
    return List.of(options.split("\\|"));
  }

  /** Whether a trial has two stimuli. */
  boolean paired() {
    return this == PREFERENCE || this == ABX || this == CMOS;
  }

  boolean typed() {
    return this == ORIGINAL;
  }
}
