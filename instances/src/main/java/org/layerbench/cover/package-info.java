/**
 * The reduction from minimum vertex cover in the paper's Theorem 2.
 *
 * <p>Start at {@link org.layerbench.cover.Reduction}, which builds the network for a {@link
 * org.layerbench.cover.Graph} and reads a {@link org.layerbench.cover.Cover} from a solution of
 * that network.
 */
package org.layerbench.cover;
