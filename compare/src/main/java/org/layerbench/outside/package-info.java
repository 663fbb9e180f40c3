/**
 * Runs a user's own algorithm in another process, so that a crash or a hang ends only that run.
 *
 * <p>Start at {@link org.layerbench.outside.OutsideCommand} for a program that is started for each
 * run, {@link org.layerbench.outside.OutsideWorker} for one that stays alive, or {@link
 * org.layerbench.outside.Plugin} for a jar. The last two keep their processes in a {@code
 * WorkerPool}. All hand their answer to {@code Answers}, which believes no claim.
 */
package org.layerbench.outside;
