package org.layerbench.ilp;

import static org.apiguardian.api.API.Status.STABLE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Deadline;

/**
 * An integer program to be maximised, tied to no solver. CP-SAT and the MPS and LP files all get
 * their model from here. Variables are numbered from 0 and are never negative.
 */
@API(status = STABLE)
public final class Program {
  /** Stands for a variable that the model leaves out, because it would always be 0. */
  public static final int ABSENT = -1;

  /**
   * The most variables and terms together in a program to solve, which keeps a run under 2 GB.
   * CP-SAT's memory lies outside the heap and cannot be capped, so size is the only guard. A fixed
   * number makes results the same on every machine.
   */
  public static final int MOST_SIZE = 2_000_000;

  /** The most in a program to export. */
  public static final int MOST_EXPORTED_SIZE = 10_000_000;

  private static final int DEADLINE_CHECK_INTERVAL = 1 << 13;

  /** Building was given up. */
  @API(status = STABLE)
  public static final class AbandonedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean outOfTime;

    private AbandonedException(boolean outOfTime) {
      super(outOfTime ? "out of time" : "too large");
      this.outOfTime = outOfTime;
    }

    /** Whether the deadline passed; otherwise the program outgrew its size limit. */
    public boolean outOfTime() {
      return outOfTime;
    }
  }

  /** How a row's sum stands to its constant. */
  enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  /** The row's terms are those from {@code start} to {@code end - 1}. */
  record LinearConstraint(int start, int end, Relation relation, int constant) {}

  private final Deadline deadline;
  private final boolean named;
  private final int maxSize;
  private final List<String> names = new ArrayList<>();
  private final IntArrayList upperBounds = new IntArrayList();
  private final List<LinearConstraint> rows = new ArrayList<>();
  private final IntArrayList termVariables = new IntArrayList();
  private final IntArrayList termFactors = new IntArrayList();
  private final Map<Integer, Long> objective = new TreeMap<>();
  private long size;

  private Program(Deadline deadline, boolean named, int maxSize) {
    this.deadline = deadline;
    this.named = named;
    this.maxSize = maxSize;
  }

  /** A program for a solver, abandoned when it grows past the size or the deadline. */
  public static Program toSolve(Deadline deadline, long maxSize) {
    return new Program(deadline, false, (int) Math.min(maxSize, MOST_SIZE));
  }

  /** A program for a file, which keeps its variables' names. */
  public static Program toExport() {
    return new Program(Deadline.never(), true, MOST_EXPORTED_SIZE);
  }

  /** Adds a variable that is 0 or 1, and returns its number. */
  public int bool(Supplier<String> name) {
    return integer(1, name);
  }

  /** Adds a variable from 0 to {@code upperBound}, and returns its number. */
  public int integer(int upperBound, Supplier<String> name) {
    grow(1);
    if (named) {
      names.add(name.get());
    }
    upperBounds.add(upperBound);
    return upperBounds.size() - 1;
  }

  /** Requires {@code sum <= constant}. */
  public void atMost(Sum sum, int constant) {
    add(sum, Relation.AT_MOST, constant);
  }

  /** Requires {@code sum >= constant}. */
  public void atLeast(Sum sum, int constant) {
    add(sum, Relation.AT_LEAST, constant);
  }

  /** Requires {@code sum == constant}. */
  public void equal(Sum sum, int constant) {
    add(sum, Relation.EQUAL, constant);
  }

  /** If the first Boolean is 1, so is the second. */
  public void implies(int first, int second) {
    atMost(Sum.of(first).minus(second), 0);
  }

  /** Adds {@code weight} times the sum to what is maximised. */
  public void reward(long weight, Sum sum) {
    for (int term = 0; term < sum.size(); term++) {
      objective.merge(sum.variable(term), weight * sum.factor(term), Long::sum);
    }
  }

  /** Counts a model's own bookkeeping, in ints, against the size and the deadline. */
  public void grow(long amount) {
    boolean lookAtClock =
        size / DEADLINE_CHECK_INTERVAL != (size + amount) / DEADLINE_CHECK_INTERVAL;
    size += amount;
    if (size > maxSize) {
      throw new AbandonedException(false);
    }
    if (lookAtClock && deadline.passed()) {
      throw new AbandonedException(true);
    }
  }

  private void add(Sum sum, Relation relation, int constant) {
    boolean zeroSatisfies =
        constant == 0 || relation == (constant > 0 ? Relation.AT_MOST : Relation.AT_LEAST);
    if (sum.size() == 0 && zeroSatisfies) {
      return;
    }
    grow(sum.size());
    store(sum, relation, constant);
  }

  /** Sets a Boolean of a finished program to 1. This is never abandoned. */
  public void fix(int variable) {
    store(Sum.of(variable), Relation.EQUAL, 1);
  }

  private void store(Sum sum, Relation relation, int constant) {
    int start = termVariables.size();
    for (int term = 0; term < sum.size(); term++) {
      termVariables.add(sum.variable(term));
      termFactors.add(sum.factor(term));
    }
    rows.add(new LinearConstraint(start, termVariables.size(), relation, constant));
  }

  /** The number of variables so far. */
  public int variableCount() {
    return upperBounds.size();
  }

  /** The number of constraints so far. */
  public int rowCount() {
    return rows.size();
  }

  String name(int variable) {
    return names.get(variable);
  }

  int upperBound(int variable) {
    return upperBounds.get(variable);
  }

  List<LinearConstraint> rows() {
    return rows;
  }

  int termCount() {
    return termVariables.size();
  }

  int termVariable(int term) {
    return termVariables.get(term);
  }

  int termFactor(int term) {
    return termFactors.get(term);
  }

  Map<Integer, Long> objective() {
    return objective;
  }
}
