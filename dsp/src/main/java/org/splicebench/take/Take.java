package org.splicebench.take;

import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Crossfade;
import org.splicebench.select.Choices;

/**
 * A recipe for one utterance. On the same corpus it always gives the same samples.
 *
 * @param smoothing the name of a {@link Smoother}
 */
public record Take(
    String name, Prompt prompt, CostSettings costs, Choices choices, String smoothing) {
  /** A take with the default costs, and crossfades. */
  public static Take of(String name, Prompt prompt) {
    return new Take(name, prompt, Costs.STANDARD.defaults(), Choices.NONE, Crossfade.NAME);
  }

  public Take withName(String changed) {
    return new Take(changed, prompt, costs, choices, smoothing);
  }

  /** Pins belong to the slots of one prompt, so another prompt drops them. Bans stay. */
  public Take withPrompt(Prompt changed) {
    return changed.equals(prompt)
        ? this
        : new Take(name, changed, costs, choices.withoutPins(), smoothing);
  }

  public Take withCosts(CostSettings changed) {
    return new Take(name, prompt, changed, choices, smoothing);
  }

  public Take withChoices(Choices changed) {
    return new Take(name, prompt, costs, changed, smoothing);
  }

  public Take withSmoothing(String changed) {
    return new Take(name, prompt, costs, choices, changed);
  }
}
