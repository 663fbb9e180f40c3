/**
 * The paper's ML-MaxFlow heuristic.
 *
 * <p>Start at {@link org.layerbench.mlmaxflow.MlMaxFlow}. {@code LayeredEdmondsKarp} is the paper's
 * Fig. 8, {@code LayeredBfs} its Fig. 9, and {@code Assignment} holds the labels and in-out tables.
 * The two readings of the search, {@link org.layerbench.mlmaxflow.SearchRule}, differ only in their
 * {@code NodeQueue}.
 */
package org.layerbench.mlmaxflow;
