package org.splicebench.stats;

/** The counts of a detector's right and wrong answers. A rate with nothing to count is NaN. */
public record Confusion(int hits, int misses, int falseAlarms, int rejections) {
  public static final Confusion NONE = new Confusion(0, 0, 0, 0);

  public Confusion plus(boolean present, boolean detected) {
    return new Confusion(
        hits + (present && detected ? 1 : 0),
        misses + (present && !detected ? 1 : 0),
        falseAlarms + (!present && detected ? 1 : 0),
        rejections + (!present && !detected ? 1 : 0));
  }

  public int positives() {
    return hits + misses;
  }

  public int negatives() {
    return falseAlarms + rejections;
  }

  public double truePositiveRate() {
    return hits / (double) positives();
  }

  public double falsePositiveRate() {
    return falseAlarms / (double) negatives();
  }

  public double accuracy() {
    return (hits + rejections) / (double) (positives() + negatives());
  }

  /** The accuracy of a detector that says yes as often, but at random. */
  public double chance() {
    double all = positives() + negatives();
    return (positives() * (double) (hits + falseAlarms)
            + negatives() * (double) (misses + rejections))
        / (all * all);
  }

  /** Cohen's κ. */
  public double kappa() {
    return (accuracy() - chance()) / (1 - chance());
  }
}
