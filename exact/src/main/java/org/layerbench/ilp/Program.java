package org.layerbench.ilp;

import static org.apiguardian.api.API.Status.DEPRECATED;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Deadline;

/**
 * An integer program to be maximised. Each member is that of the internal {@code IntegerProgram}.
 *
 * @deprecated Kept for programs written against release 0.1.0. Use {@code ModelExport}.
 */
@Deprecated
@API(status = DEPRECATED)
public final class Program {
  public static final int ABSENT = IntegerProgram.ABSENT;
  public static final int MOST_SIZE = IntegerProgram.MOST_SIZE;
  public static final int MOST_EXPORTED_SIZE = IntegerProgram.MOST_EXPORTED_SIZE;

  /**
   * Building was given up.
   *
   * @deprecated Only {@link Program} throws it.
   */
  @Deprecated
  @API(status = DEPRECATED)
  public static final class AbandonedException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final boolean outOfTime;

    private AbandonedException(IntegerProgram.AbandonedException cause) {
      super(cause.getMessage(), cause);
      outOfTime = cause.outOfTime();
    }

    public boolean outOfTime() {
      return outOfTime;
    }
  }

  private final IntegerProgram program;

  private Program(IntegerProgram program) {
    this.program = program;
  }

  public static Program toSolve(Deadline deadline, long maxSize) {
    return new Program(IntegerProgram.toSolve(deadline, maxSize));
  }

  public static Program toExport() {
    return new Program(IntegerProgram.toExport());
  }

  public int bool(Supplier<String> name) {
    return integer(1, name);
  }

  public int integer(int upperBound, Supplier<String> name) {
    build(() -> program.integer(upperBound, name));
    return program.variableCount() - 1;
  }

  public void atMost(Sum sum, int constant) {
    build(() -> program.atMost(sum.terms, constant));
  }

  public void atLeast(Sum sum, int constant) {
    build(() -> program.atLeast(sum.terms, constant));
  }

  public void equal(Sum sum, int constant) {
    build(() -> program.equal(sum.terms, constant));
  }

  public void implies(int first, int second) {
    build(() -> program.implies(first, second));
  }

  public void reward(long weight, Sum sum) {
    program.addToObjective(weight, sum.terms);
  }

  public void grow(long amount) {
    build(() -> program.grow(amount));
  }

  public void fix(int variable) {
    program.fix(variable);
  }

  public int variableCount() {
    return program.variableCount();
  }

  public int rowCount() {
    return program.rowCount();
  }

  IntegerProgram unwrapped() {
    return program;
  }

  private static void build(Runnable step) {
    try {
      step.run();
    } catch (IntegerProgram.AbandonedException e) {
      throw new AbandonedException(e);
    }
  }
}
