package org.layerbench.report;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A running mean over instances with its 95% confidence interval, in constant memory.
 *
 * <p>An instance may bring several values, such as one for each of some receivers. They are not
 * independent, so the interval treats instances as the samples (a ratio estimator). With one value
 * for each instance it is Student's.
 */
final class Mean {
  private long instances;
  private double sums;
  private double counts;
  private double sumsSquared;
  private double countsSquared;
  private double products;

  void add(double value) {
    add(value, 1);
  }

  /** Adds one instance's {@code count} values. */
  void add(double sum, int count) {
    instances++;
    sums += sum;
    counts += count;
    sumsSquared += sum * sum;
    countsSquared += (double) count * count;
    products += sum * count;
  }

  long instances() {
    return instances;
  }

  double value() {
    return instances == 0 ? 0 : sums / counts;
  }

  /** Half the interval's length; 0 where fewer than two instances leave it unknown. */
  double margin() {
    if (instances < 2) {
      return 0;
    }
    double mean = value();
    double residualSquares = sumsSquared - 2 * mean * products + mean * mean * countsSquared;
    double error = Math.sqrt(Math.max(0, residualSquares) * instances / (instances - 1)) / counts;
    return TDistribution.of(instances - 1.0).inverseCumulativeProbability(0.975) * error;
  }
}
