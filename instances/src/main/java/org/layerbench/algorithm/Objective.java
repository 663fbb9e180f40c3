package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.code.Rates;

/** What makes one allocation better than another. */
@API(status = STABLE)
public enum Objective {
  /** Max-min fairness: the leximin order. */
  FAIRNESS,
  /** The sum of the rates. */
  TOTAL;

  /** Positive if {@code first} is better, and 0 if they are as good. */
  public int compare(Rates first, Rates second) {
    return this == FAIRNESS
        ? first.compareFairness(second)
        : Integer.compare(first.total(), second.total());
  }
}
