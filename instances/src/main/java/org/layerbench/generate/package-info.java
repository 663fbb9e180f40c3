/**
 * Generates networks from a seed, the same on every machine.
 *
 * <p>Start at {@link org.layerbench.generate.Families}, which lists each family with its
 * parameters. {@link org.layerbench.generate.RandomNetworks} makes networks like those of the
 * paper's experiments.
 */
package org.layerbench.generate;
