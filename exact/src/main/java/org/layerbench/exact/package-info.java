/**
 * Optimal codes with their proofs, and the export of the model for other solvers.
 *
 * <p>Start at {@link org.layerbench.exact.Exact}. {@code PathModel} is the integer program, {@code
 * LexicographicBounds} holds the upper bound of each level, and {@code Prover} chooses which
 * subproblem to solve next.
 */
package org.layerbench.exact;
