/**
 * Certifies optima, and keeps them in files so that each is proved only once.
 *
 * <p>Start at {@link org.layerbench.optima.Certification}, which joins the prover to the checker.
 * {@link org.layerbench.optima.OptimaFolder} is the folder of {@code --optima}, and {@link
 * org.layerbench.optima.LibraryEntry} is one instance of a library. {@link
 * org.layerbench.optima.SolutionFile} verifies a stored code.
 */
package org.layerbench.optima;
