/**
 * The least cost for given rates (docs/cost.md): a local search for a cheap code, a Lagrangian
 * lower bound, and branching to close the gap. Start at {@link org.layerbench.cost.CostStage}.
 */
package org.layerbench.cost;
