package org.layerbench.study;

import java.util.Optional;
import org.layerbench.code.Rates;
import org.layerbench.grade.Facts;
import org.layerbench.grade.Run;

/** One line of a journal. */
sealed interface JournalEntry {
  /** Starts the rows that one command stored. */
  record Start(String version, String command) implements JournalEntry {}

  /**
   * One algorithm's result on one task.
   *
   * @param facts named as the task is; without receivers if the instance could not be made
   * @param coded the rates after the coding stage, where there is one
   * @param amongUnstated whether the line has a bound without its class of codes, as older ones do
   */
  record ResultRow(
      int task, long seed, Facts facts, Run run, Optional<Rates> coded, boolean amongUnstated)
      implements JournalEntry {
    ResultRow(int task, long seed, Facts facts, Run run, Optional<Rates> coded) {
      this(task, seed, facts, run, coded, false);
    }

    /** The row with another account of its run. */
    ResultRow with(Run other) {
      return new ResultRow(task, seed, facts, other, coded);
    }
  }
}
