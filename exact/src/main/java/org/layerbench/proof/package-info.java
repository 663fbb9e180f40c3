/**
 * The one loop that proves an optimum, for every class of codes (docs/exact.md).
 *
 * <p>Start at {@link org.layerbench.proof.Prover}, which lets {@link
 * org.layerbench.proof.Subsolver}s take turns on a {@link org.layerbench.proof.Proof}.
 */
package org.layerbench.proof;
