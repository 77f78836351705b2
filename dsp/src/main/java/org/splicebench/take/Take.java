package org.splicebench.take;

import java.util.List;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Crossfade;
import org.splicebench.repair.Repairs;
import org.splicebench.select.Choices;

/**
 * A recipe for one utterance. On the same corpus it always gives the same samples.
 *
 * @param smoothing the name of a {@link Smoother}
 */
public record Take(
    String name,
    Prompt prompt,
    CostSettings costs,
    Choices choices,
    String smoothing,
    Repairs repairs,
    TakeKind kind) {
  /** A take with the default costs, and crossfades. */
  public static Take of(String name, Prompt prompt) {
    return new Take(
        name,
        prompt,
        Costs.STANDARD.defaults(),
        Choices.NONE,
        Crossfade.NAME,
        Repairs.NONE,
        TakeKind.SELECTION);
  }

  public Take withName(String changed) {
    return new Take(changed, prompt, costs, choices, smoothing, repairs, kind);
  }

  /**
   * Pins and cut-outs belong to the slots of one prompt, so another prompt drops them. Bans stay.
   */
  public Take withPrompt(Prompt changed) {
    return changed.equals(prompt)
        ? this
        : new Take(
            name,
            changed,
            costs,
            choices.withoutPins(),
            smoothing,
            repairs.withCutOuts(List.of()),
            kind.tied() ? TakeKind.SELECTION : kind);
  }

  public Take withCosts(CostSettings changed) {
    return new Take(name, prompt, changed, choices, smoothing, repairs, kind);
  }

  public Take withChoices(Choices changed) {
    return new Take(name, prompt, costs, changed, smoothing, repairs, kind);
  }

  public Take withSmoothing(String changed) {
    return new Take(name, prompt, costs, choices, changed, repairs, kind);
  }

  public Take withRepairs(Repairs changed) {
    return new Take(name, prompt, costs, choices, smoothing, changed, kind);
  }

  public Take withKind(TakeKind changed) {
    return new Take(name, prompt, costs, choices, smoothing, repairs, changed);
  }
}
