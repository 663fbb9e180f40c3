/**
 * The local search over receivers' routes that {@code ml-search} and {@code exact} use.
 *
 * <p>Start at {@link org.layerbench.search.MlSearch}, then {@link
 * org.layerbench.search.RouteSearch}. {@code Negotiation} decides who is routed next, {@code
 * Router} repairs that receiver's route, {@code AStar} finds one path, and {@code LabelRanges} lays
 * it and rips up the paths in its way.
 */
package org.layerbench.search;
