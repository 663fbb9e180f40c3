/**
 * Runs a user's own algorithm in another process, so that a crash or a hang ends only that run.
 *
 * <p>Start at {@link org.layerbench.outside.OutsideCommand} for a program in any language, or
 * {@link org.layerbench.outside.Plugin} for a jar. Both hand their answer to {@code
 * OutsideAlgorithm}, which trusts only the code.
 */
package org.layerbench.outside;
