/**
 * Turns an algorithm's name, with its options, into the algorithm.
 *
 * <p>Start at {@link org.layerbench.catalog.Catalog#builtIn}, where each built-in algorithm is
 * registered.
 */
package org.layerbench.catalog;
