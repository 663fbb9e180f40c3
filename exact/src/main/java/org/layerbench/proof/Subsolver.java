package org.layerbench.proof;

/**
 * One technique at work on one {@link Proof}. It offers the proof better codes, lowers its upper
 * bounds, or both, and charges its work to the proof's budget. All its choices must follow from
 * work and not from time, so that a run is deterministic.
 */
public interface Subsolver {
  /** A level has opened. What was kept for the last one can go. */
  default void begin(Subproblem subproblem) {}

  /**
   * Works on the open level.
   *
   * @param work the length of the round, of which the subsolver takes the share that suits it
   */
  void takeTurn(Subproblem subproblem, double work);

  /** Whether the level is worth more rounds for its sake. It gets its turn in them either way. */
  boolean mayClose();

  /** The time that was {@linkplain SolverBudget#reserve reserved} has come. */
  default void useReservedTime(Subproblem subproblem) {}

  /** The run ends without a proof, which is the last chance to offer a code. */
  default void finish() {}
}
