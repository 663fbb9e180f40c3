package org.layerbench.report;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** A 95% confidence interval. */
record Interval(double low, double high) {
  private static final double Z = NormalDistribution.of(0, 1).inverseCumulativeProbability(0.975);

  static Interval around(double mean, double margin) {
    return new Interval(mean - margin, mean + margin);
  }

  /**
   * Wilson's score interval (1927) for a percentage of some instances. Unlike Student's, it lies
   * within 0 and 100, and has a length also where all instances agree.
   */
  static Interval wilson(double percent, long instances) {
    double share = percent / 100;
    double weight = Z * Z / instances;
    double margin = Math.sqrt(weight * share * (1 - share) + weight * weight / 4);
    Interval found = around(100 * (share + weight / 2) / (1 + weight), 100 * margin / (1 + weight));
    // At 0 and 100, rounding could put an end beside the percentage.
    return new Interval(Math.min(percent, found.low), Math.max(percent, found.high)).within(0, 100);
  }

  /** The part that has possible values. */
  Interval within(double least, double most) {
    return new Interval(Math.max(least, low), Math.min(most, high));
  }
}
