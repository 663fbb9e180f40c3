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
   */
  record ResultRow(int task, long seed, Facts facts, Run run, Optional<Rates> coded)
      implements JournalEntry {}
}
