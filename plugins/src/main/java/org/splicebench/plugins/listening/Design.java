package org.splicebench.plugins.listening;

import java.util.List;

/** The kinds of test. */
enum Design {
  AUDIBLE(
      "Join audible or not",
      "Each trial plays a short stretch around one join.",
      "Do you hear a join, a click or a jump in the middle?",
      "No|Yes"),
  PREFERENCE(
      "AB preference",
      "Each trial plays two versions of the same words: A, then B.",
      "Which sounds better?",
      "A|B"),
  ABX(
      "ABX",
      "Each trial plays two versions, A and B, and then one of them again as X.",
      "Is X the same as A, or as B?",
      "A|B"),
  MOS(
      "Mean opinion score",
      "Each trial plays one sound, to be graded from bad to excellent.",
      "How is the quality of this speech?",
      "Bad|Poor|Fair|Good|Excellent"),
  CMOS(
      "Comparative score (CMOS)",
      "Each trial plays two versions, A and B, to be compared on a scale of seven.",
      "How is B, compared with A?",
      "Much worse|Worse|Slightly worse|About the same|Slightly better|Better|Much better"),
  ORIGINAL(
      "Typed word; original or modified",
      "Each trial plays a word, to be typed and then called original or modified.",
      "Type what you hear. Is it an original recording, or a modified one?",
      "Original|Modified"),
  INTRUSIVENESS(
      "Intrusiveness",
      "Each trial plays speech that may hold an added sound. If there is none, it is not intrusive.",
      "How intrusive is any added sound?",
      "Not intrusive|Slightly intrusive|Very intrusive");

  final String label;
  final String description;
  final String question;
  private final String options;

  Design(String label, String description, String question, String options) {
    this.label = label;
    this.description = description;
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
