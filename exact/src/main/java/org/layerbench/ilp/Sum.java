package org.layerbench.ilp;

import org.layerbench.ints.IntList;

/** A linear expression over a {@link Program}'s variables, each named at most once. */
public final class Sum {
  private final IntList variables = new IntList();
  private final IntList factors = new IntList();

  public static Sum of(int variable) {
    return new Sum().plus(variable);
  }

  /** Adds a term to this sum, and returns it. {@link Program#ABSENT} counts as 0. */
  public Sum plus(int factor, int variable) {
    if (variable != Program.ABSENT && factor != 0) {
      variables.add(variable);
      factors.add(factor);
    }
    return this;
  }

  public Sum plus(int variable) {
    return plus(1, variable);
  }

  public Sum minus(int variable) {
    return plus(-1, variable);
  }

  int size() {
    return variables.size();
  }

  int variable(int term) {
    return variables.get(term);
  }

  int factor(int term) {
    return factors.get(term);
  }
}
