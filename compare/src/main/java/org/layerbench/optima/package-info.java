/**
 * Certifies optima, and keeps them in a folder so that each is proved only once.
 *
 * <p>Start at {@link org.layerbench.optima.Certification}, which joins the prover to the checker.
 */
package org.layerbench.optima;
