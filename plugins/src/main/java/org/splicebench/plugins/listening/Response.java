package org.splicebench.plugins.listening;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One answer, with its trial put back in the test's own order.
 *
 * @param listener numbered if several sittings bear one name
 * @param sitting the listener's name with the sitting's id, which no later import changes
 * @param second the first again, in a trial of one stimulus
 */
record Response(
    Design design,
    String listener,
    String sitting,
    int position,
    Stimulus first,
    Stimulus second,
    Sitting.Answer given) {
  static final List<String> COLUMNS =
      List.of(
          "listener",
          "position",
          "item",
          "sentence",
          "condition",
          "second",
          "swapped",
          "answer",
          "score",
          "typed",
          "onset");

  static List<Response> of(ListeningTest test, List<Sitting> sittings) {
    List<List<Integer>> trials = test.trials();
    List<Response> all = new ArrayList<>();
    for (Sitting sitting : sittings) {
      String full = sitting.listener() + " (" + sitting.id().substring(0, 6) + ")";
      String name =
          sittings.stream().filter(other -> other.listener().equals(sitting.listener())).count() > 1
              ? full
              : sitting.listener();
      for (int i = 0; i < sitting.answers().size(); i++) {
        List<Integer> trial = trials.get(sitting.answers().get(i).trial());
        all.add(
            new Response(
                test.design(),
                name,
                full,
                i + 1,
                test.stimuli().get(trial.get(0)),
                test.stimuli().get(trial.get(trial.size() - 1)),
                sitting.answers().get(i)));
      }
    }
    return all;
  }

  /** For a pair, higher favours the second; in ABX, 1 is right. */
  int score() {
    return switch (design) {
      case MOS -> given.choice() + 1;
      case CMOS -> (given.choice() - 3) * (given.swapped() ? -1 : 1);
      case PREFERENCE -> given.swapped() ? 1 - given.choice() : given.choice();
      case ABX -> given.choice() == given.x() ? 1 : 0;
      case AUDIBLE, ORIGINAL, INTRUSIVENESS -> given.choice();
    };
  }

  /** In words that do not depend on the order of playing. */
  String answer() {
    return switch (design) {
      case CMOS -> design.options().get(score() + 3);
      case PREFERENCE -> (score() == 1 ? second : first).condition();
      case ABX -> score() == 1 ? "Right" : "Wrong";
      case AUDIBLE, ORIGINAL, INTRUSIVENESS, MOS -> design.options().get(given.choice());
    };
  }

  /**
   * The same, but one of two in every AB trial: with the names of many conditions, guessing would
   * count as agreement.
   */
  String category() {
    return design != Design.PREFERENCE ? answer() : score() == 1 ? "second" : "condition";
  }

  /** The condition, or the pair of them. */
  String group() {
    return design.paired()
        ? second.condition() + " against " + first.condition()
        : first.condition();
  }

  /** As the paper scores identification: by the first letter alone. */
  String typedOnset() {
    return given
        .typed()
        .strip()
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .limit(1)
        .mapToObj(Character::toString)
        .findFirst()
        .orElse("nothing");
  }

  List<Object> row() {
    return List.of(
        listener,
        position,
        given.trial() + 1,
        first.item(),
        first.condition(),
        design.paired() ? second.condition() : "",
        given.swapped() ? 1 : 0,
        category(),
        score(),
        given.typed(),
        first.onset());
  }
}
