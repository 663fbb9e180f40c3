/**
 * The primal heuristics: subsolvers that find codes and prove nothing. Each hands the work of a
 * search in the module {@code heuristic} to a proof. Start at {@link
 * org.layerbench.primal.RouteSubsolver}.
 */
package org.layerbench.primal;
