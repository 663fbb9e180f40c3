package org.layerbench.algorithm;

import org.layerbench.code.Rates;

/** What makes one allocation better than another. */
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
