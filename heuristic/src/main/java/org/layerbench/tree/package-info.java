/**
 * Local search over multicast trees, with capacities as numbers.
 *
 * <p>Start at {@link org.layerbench.tree.TreeSearch}, which chooses the receivers' rates. {@code
 * TreePacking} fits the trees for given rates into the capacities.
 */
package org.layerbench.tree;
