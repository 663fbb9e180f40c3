package org.layerbench.symbol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** In-out tables as a graph, in which each link has an arc to each of its inputs. */
final class TableGraph {
  private TableGraph() {}

  /** By link, its strong component. An input is on a loop if it is in its link's component. */
  static int[] components(int[][] inputs) {
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    // Parallel links that share their inputs go through one negative vertex, which saves arcs.
    int mixer = 0;
    for (int link = 0; link < inputs.length; link++) {
      if (link == 0 || inputs[link] != inputs[link - 1]) {
        mixer--;
        for (int input : inputs[link]) {
          Graphs.addEdgeWithVertices(graph, mixer, input);
        }
      }
      Graphs.addEdgeWithVertices(graph, link, mixer);
    }
    List<Set<Integer>> sets =
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets();
    int[] component = new int[inputs.length];
    for (int number = 0; number < sets.size(); number++) {
      for (int vertex : sets.get(number)) {
        if (vertex >= 0) {
          component[vertex] = number;
        }
      }
    }
    return component;
  }

  /**
   * Gives each link that no layer reaches any more some of its former inputs. It is first taken out
   * of all tables, so that this closes no loop and changes what no other link carries.
   */
  static void reconnect(int[][] inputs, int[][] former, IntPredicate isFresh) {
    var reached = new BitSet();
    grow(reached, inputs, link -> isFresh.test(link) || anyIn(inputs[link], reached));
    Arrays.setAll(inputs, link -> Arrays.stream(inputs[link]).filter(reached::get).toArray());
    grow(
        reached,
        inputs,
        link -> {
          inputs[link] = Arrays.stream(former[link]).filter(reached::get).toArray();
          return inputs[link].length > 0;
        });
  }

  private static boolean anyIn(int[] links, BitSet set) {
    return Arrays.stream(links).anyMatch(set::get);
  }

  /** Offers each link outside the set to {@code joins}, until no more of them join. */
  private static void grow(BitSet set, int[][] inputs, IntPredicate joins) {
    for (int before = -1; before < set.cardinality(); ) {
      before = set.cardinality();
      for (int link = set.nextClearBit(0);
          link < inputs.length;
          link = set.nextClearBit(link + 1)) {
        set.set(link, joins.test(link));
      }
    }
  }
}
