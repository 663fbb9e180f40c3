/**
 * Derives random number generators and further seeds from one seed, so that runs are deterministic.
 *
 * <p>Start at {@link org.layerbench.seed.Seeds}.
 */
package org.layerbench.seed;
