/**
 * Seeded attempts to make the two checkers of certificates accept a false claim. A test runs a few,
 * and the benchmark {@code FalseClaims}, which compiles this package too, runs many.
 *
 * <p>Start at {@link org.layerbench.forgery.ClaimTrials}.
 */
package org.layerbench.forgery;
