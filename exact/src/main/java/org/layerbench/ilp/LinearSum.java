package org.layerbench.ilp;

import com.carrotsearch.hppc.IntArrayList;

/** A linear expression over a {@link IntegerProgram}'s variables, each named at most once. */
public final class LinearSum {
  private final IntArrayList variables = new IntArrayList();
  private final IntArrayList factors = new IntArrayList();

  /** The empty sum, which is 0. */
  public LinearSum() {}

  /** A new sum of one variable. */
  public static LinearSum of(int variable) {
    return new LinearSum().plus(variable);
  }

  /** Adds a term to this sum, and returns it. {@link IntegerProgram#ABSENT} counts as 0. */
  public LinearSum plus(int factor, int variable) {
    if (variable != IntegerProgram.ABSENT && factor != 0) {
      variables.add(variable);
      factors.add(factor);
    }
    return this;
  }

  /** Adds the variable to this sum, and returns the sum. */
  public LinearSum plus(int variable) {
    return plus(1, variable);
  }

  /** Subtracts the variable from this sum, and returns the sum. */
  public LinearSum minus(int variable) {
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
