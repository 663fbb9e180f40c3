package org.layerbench.grade;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/**
 * What a run counts as wherever runs are averaged or compared. This is the one rule for failures: a
 * failed run counts as a code that takes every link and delivers nothing, and is less fair than any
 * code. It has no verdict, no time and no counters. So a failure can improve no figure of an
 * algorithm but the mean effort of its runs.
 *
 * @param grade empty if the run failed
 * @param ownYardstick the optimum that it is graded against, if that has other rates than the one
 *     for unrestricted codes
 * @param cost empty unless the least cost for its rates was sought
 */
public record Score(
    Facts facts,
    String algorithm,
    Optional<Grade> grade,
    Optional<OptimumKind> ownYardstick,
    Optional<CostGrade> cost) {
  /** The rule in words, for the notes of tables and figures. */
  public static final String FAILURE_RULE =
      "A failed run counts as a code that takes every link and delivers nothing. Means of time and"
          + " messages leave it out.";

  /** Has a failed run's mean rate, total and shares, which are the same on every instance. */
  static final Grade FAILURE = failureOnOneLink();

  private static Grade failureOnOneLink() {
    var optimum = new Optimum(Objective.FAIRNESS, Rates.of(1), Rates.of(1), CodeClass.ALL);
    var run =
        new Run.Finished(
            "",
            Decoding.RECEIVERS_ONLY,
            Status.HEURISTIC,
            Rates.of(0),
            Optional.empty(),
            1,
            Double.NaN,
            false,
            Map.of());
    return new Grade(new Facts("", 2, 1, Rates.of(1)), run, optimum, optimum);
  }

  public boolean failed() {
    return grade.isEmpty();
  }

  public boolean has(Verdict verdict) {
    return grade.filter(it -> it.verdict() == verdict).isPresent();
  }

  /** The rates of its code; empty if the run failed. */
  public Optional<Rates> delivered() {
    return grade.map(it -> it.run().rates());
  }

  /** The rates that count: all 0 if the run failed. */
  public Rates rates() {
    return delivered().orElseGet(() -> Rates.of(new int[facts.maxLayers().size()]));
  }

  /**
   * Empty only for the time of a run that failed or for which a stored optimum stood in, and for
   * the bit rate on an instance without one.
   */
  public OptionalDouble value(Quantity quantity) {
    if (quantity == Quantity.BIT_RATE && failed() && !facts.bitRates().isEmpty()) {
      return OptionalDouble.of(0);
    }
    double value = quantity.of(grade.orElse(FAILURE));
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The total as a share of the optimum's. */
  public double shareOfOptimum() {
    return value(Quantity.SHARE_OF_OPTIMUM).orElseThrow();
  }

  /** Returns 1, 0 or -1 as this run is fairer than the other, as fair or less fair. */
  public int compareFairness(Score other) {
    return compareFairness(other.delivered());
  }

  /** The same against a run of which only {@link #delivered} is known. */
  public int compareFairness(Optional<Rates> other) {
    return failed() || other.isEmpty()
        ? Boolean.compare(!failed(), other.isPresent())
        : Integer.signum(rates().compareFairness(other.get()));
  }
}
