package org.layerbench.ilp;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;

/**
 * A linear expression over a {@link Program}'s variables, each named at most once.
 *
 * @deprecated Kept for programs written against release 0.1.0. Use {@code ModelExport}.
 */
@Deprecated
@API(status = DEPRECATED)
public final class Sum {
  final LinearSum terms = new LinearSum();

  public Sum() {}

  public static Sum of(int variable) {
    return new Sum().plus(variable);
  }

  public Sum plus(int factor, int variable) {
    terms.plus(factor, variable);
    return this;
  }

  public Sum plus(int variable) {
    return plus(1, variable);
  }

  public Sum minus(int variable) {
    return plus(-1, variable);
  }
}
