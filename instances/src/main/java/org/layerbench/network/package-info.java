/**
 * The problem: a network with its source, receivers and layers, and its max-flows.
 *
 * <p>Start at {@link org.layerbench.network.Instance}, which is the problem as a file states it.
 * {@link org.layerbench.network.Network} is the same problem as unit links in int arrays, for
 * algorithms.
 */
package org.layerbench.network;
