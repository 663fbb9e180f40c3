package org.layerbench.ilp;

import static org.apiguardian.api.API.Status.STABLE;

import com.carrotsearch.hppc.IntArrayList;
import org.apiguardian.api.API;

/** A linear expression over a {@link Program}'s variables, each named at most once. */
@API(status = STABLE)
public final class Sum {
  private final IntArrayList variables = new IntArrayList();
  private final IntArrayList factors = new IntArrayList();

  /** The empty sum, which is 0. */
  public Sum() {}

  /** A new sum of one variable. */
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

  /** Adds the variable to this sum, and returns the sum. */
  public Sum plus(int variable) {
    return plus(1, variable);
  }

  /** Subtracts the variable from this sum, and returns the sum. */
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
