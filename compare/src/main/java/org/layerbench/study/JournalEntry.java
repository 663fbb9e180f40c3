package org.layerbench.study;

import java.util.Optional;
import org.layerbench.code.Rates;
import org.layerbench.grade.Facts;
import org.layerbench.grade.LeastCost;
import org.layerbench.grade.Run;
import org.layerbench.spec.Task;

/** One line of a journal. */
sealed interface JournalEntry {
  /**
   * Starts the rows that one command stored.
   *
   * @param machine empty in older journals
   */
  record Start(String version, String command, String machine) implements JournalEntry {}

  /** A task without rows: its topology could not be imported, or its instance is past a limit. */
  record Skipped(String instance, long seed, String cause) implements JournalEntry {}

  /** A search for the least cost of some rates on a task. It serves every row with those rates. */
  record CostRow(String instance, long seed, LeastCost search) implements JournalEntry {}

  /**
   * Which version of an algorithm made a row.
   *
   * @param program the digest of an outside program; empty for other algorithms, and in older rows
   * @param attempt how often the algorithm's rows had been redone; only the last attempt counts
   */
  record Producer(String program, int attempt) {}

  /**
   * One algorithm's result on one task.
   *
   * @param task its number when the row was stored; extending the study may change it
   * @param facts named as the task is; without receivers if the instance could not be made
   * @param coded the rates after the coding stage, where there is one
   * @param amongUnstated whether the line has a bound without its class of codes, as older ones do
   */
  record ResultRow(
      int task,
      long seed,
      Facts facts,
      Run run,
      Optional<Rates> coded,
      Producer producer,
      boolean amongUnstated)
      implements JournalEntry {
    /** The row with another account of its run. */
    ResultRow with(Run other) {
      return new ResultRow(task, seed, facts, other, coded, producer, false);
    }

    /** The row under the number and name that its task has now. */
    ResultRow at(Task now) {
      Facts named = facts.withName(now.name());
      return new ResultRow(now.number(), seed, named, run, coded, producer, amongUnstated);
    }
  }
}
