/**
 * The local search over receivers' routes that {@code ml-search} and {@code exact} use.
 *
 * <p>Start at {@link org.layerbench.search.MlSearch}, then {@link
 * org.layerbench.search.RouteSearch}. {@code Negotiation} decides who is routed next, {@code
 * Router} finds the paths, and {@code LabelRanges} lays them and rips up those in their way.
 */
package org.layerbench.search;
