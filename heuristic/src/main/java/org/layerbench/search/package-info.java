/**
 * The local search over receivers' routes that {@code ml-search} and {@code exact} use.
 *
 * <p>Start at {@link org.layerbench.search.MlSearch}, then {@link
 * org.layerbench.search.RouteSearch}. {@code LabelRanges} finds the conflicts between routes,
 * {@code Negotiation} resolves them, and {@code Router} finds one route.
 */
package org.layerbench.search;
