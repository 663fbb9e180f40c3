package org.layerbench.orientation;

import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/** The strongly connected components of a network that is not yet oriented. */
public final class StrongComponents {
  private StrongComponents() {}

  /** Each node's component, numbered so that no arc leads to a lower number. */
  public static int[] of(Arcs arcs) {
    Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    for (int node = 0; node < arcs.nodeCount(); node++) {
      graph.addVertex(node);
    }
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      if (arcs.exists(arc)) {
        graph.addEdge(arcs.tail(arc), arcs.head(arc), arc);
      }
    }
    // Kosaraju's algorithm finds the components in topological order, and uses no recursion.
    List<Set<Integer>> sets =
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets();
    int[] component = new int[arcs.nodeCount()];
    for (int number = 0; number < sets.size(); number++) {
      for (int node : sets.get(number)) {
        component[node] = number;
      }
    }
    return component;
  }
}
