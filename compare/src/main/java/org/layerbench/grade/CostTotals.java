package org.layerbench.grade;

import java.math.BigInteger;

/** The sums of one algorithm's {@link CostGrade}s. Not thread-safe. */
public final class CostTotals {
  private final ScopeCounts scopes = new ScopeCounts();
  private BigInteger cost = BigInteger.ZERO;
  private BigInteger least = BigInteger.ZERO;
  private BigInteger bound = BigInteger.ZERO;
  private long runs;
  private long proved;
  private long timeLimits;

  void add(CostGrade grade) {
    cost = cost.add(BigInteger.valueOf(grade.cost()));
    least = least.add(BigInteger.valueOf(grade.least()));
    bound = bound.add(BigInteger.valueOf(grade.bound().cost()));
    runs++;
    proved += grade.proved() ? 1 : 0;
    timeLimits += grade.timeLimitReached() ? 1 : 0;
    scopes.add(grade.bound().among());
  }

  public BigInteger cost() {
    return cost;
  }

  public BigInteger least() {
    return least;
  }

  public BigInteger bound() {
    return bound;
  }

  /** The runs whose cost is graded. */
  public long runs() {
    return runs;
  }

  public long proved() {
    return proved;
  }

  public long timeLimits() {
    return timeLimits;
  }

  /** How many of the bounds hold only for a class of codes. */
  public ScopeCounts scopes() {
    return scopes;
  }
}
