/**
 * Largest independent sets of a graph, which bound a level where receivers conflict in pairs. Start
 * at {@link org.layerbench.independent.IndependentSet}.
 */
package org.layerbench.independent;
