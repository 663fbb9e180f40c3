/**
 * Link-disjoint paths from the source to a receiver, and what the searches for them share.
 *
 * <p>Start at {@link org.layerbench.route.Route}, one receiver's paths. {@link
 * org.layerbench.route.DisjointPaths} grows them by augmenting paths, and {@link
 * org.layerbench.route.Routes} turns all receivers' routes into a code.
 */
package org.layerbench.route;
