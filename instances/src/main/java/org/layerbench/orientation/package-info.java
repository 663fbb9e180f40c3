/**
 * Makes a network acyclic by giving each link one direction, while keeping as much of the
 * receivers' max-flows as it can.
 *
 * <p>Start at {@link org.layerbench.orientation.Arcs}, which defines arcs and node orders, then
 * read the search in {@link org.layerbench.orientation.Orientation}. Nothing here knows of files or
 * node names.
 */
package org.layerbench.orientation;
