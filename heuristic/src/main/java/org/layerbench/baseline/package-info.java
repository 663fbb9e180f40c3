/**
 * The baselines that do not code across layers.
 *
 * <p>Start at {@link org.layerbench.baseline.Routing}, which builds multicast trees, or {@link
 * org.layerbench.baseline.IntraLayer}, which codes within groups of layers. Both find their paths
 * with {@code MinCostFlow}.
 */
package org.layerbench.baseline;
