package org.splicebench.cost;

/**
 * How a sub-cost is named and offered.
 *
 * @param name what files and the command line call it
 * @param label what the window calls it
 */
public record CostInfo(String name, String label, String description, double defaultWeight) {}
