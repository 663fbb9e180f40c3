package org.layerbench.mlmaxflow;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;

/**
 * The Multi-Layer Max-Flow heuristic of Widmer, Capalbo, Fernández Anta and Banchs, "Efficient
 * Interlayer Network Codes for Fair Layered Multicast Streaming" (2015), section IV.
 *
 * <p>A link's <em>label</em> is the paper's layer constraint: the highest layer that it may carry.
 * Receivers are served in ascending order of max-flow, and in file order among equals. Each tries
 * for its max-flow bound by layered Edmonds-Karp, and then for one layer fewer at a time.
 *
 * <p>The paper describes the search in two ways, and a {@link SearchRule} chooses between them.
 * Under both, these are the departures from the printed pseudocode, with their reasons in
 * docs/algorithms.md:
 *
 * <ul>
 *   <li>Labels are merged after each receiver, not after each group of equal max-flow.
 *   <li>The in-out tables follow the splice that a reverse step makes.
 *   <li>An attempt counts only if, with labels pushed upstream, the receiver decodes its layers and
 *       no earlier one falls below them (see {@link Assignment}).
 * </ul>
 *
 * <p>Takes O(receivers * k^2 * links * log(nodes)) for max-flows up to k. It has no use for seed or
 * time limit. Thread-safe.
 */
@API(status = STABLE)
public final class MlMaxFlow implements Algorithm {
  private final SearchRule rule;

  /** The algorithm with the search of the pseudocode. */
  public MlMaxFlow() {
    this(SearchRule.PSEUDOCODE);
  }

  /** The algorithm with either reading of the search. */
  public MlMaxFlow(SearchRule rule) {
    this.rule = rule;
  }

  /** Returns {@code "ml-maxflow"}, or {@code "ml-maxflow:search=prose"}. */
  @Override
  public String name() {
    return rule == SearchRule.PROSE ? "ml-maxflow:search=prose" : "ml-maxflow";
  }

  /** Returns a code for the instance; the checker derives its rates. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(instance, dag -> Result.of(code(Network.of(dag), rule)));
  }

  /** The code for a network that is already indexed, with the search of the pseudocode. */
  public static Code code(Network network) {
    return code(network, SearchRule.PSEUDOCODE);
  }

  /** The code for a network that is already indexed. */
  public static Code code(Network network, SearchRule rule) {
    return code(network, rule, Budget.of(0));
  }

  /** The same, but those get nothing whose turn comes after the budget's deadline. */
  @API(status = INTERNAL)
  public static Code code(Network network, SearchRule rule, Budget budget) {
    var layering = new LayeredEdmondsKarp(network, rule.queue(network.nodeCount()));
    network.neediestFirst().forEach(receiver -> layering.serve(receiver, budget));
    return layering.code();
  }
}
