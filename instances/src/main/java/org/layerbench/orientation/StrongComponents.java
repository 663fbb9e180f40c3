package org.layerbench.orientation;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.GraphDelegator;

/** The strongly connected components of a network that is not yet oriented. */
final class StrongComponents {
  private StrongComponents() {}

  /** Each node's component, numbered so that no arc leads to a lower number. */
  static int[] of(Arcs arcs) {
    // Kosaraju's algorithm finds the components in topological order, and uses no recursion.
    List<Set<Integer>> sets =
        new KosarajuStrongConnectivityInspector<>(new ArcsView(arcs)).stronglyConnectedSets();
    int[] component = new int[arcs.nodeCount()];
    for (int number = 0; number < sets.size(); number++) {
      for (int node : sets.get(number)) {
        component[node] = number;
      }
    }
    return component;
  }

  /**
   * As much of a JGraphT graph as the search reads, with nodes and arcs given by number. Copying a
   * large network into a JGraphT graph would take nearly as long as the rest of an import.
   */
  @SuppressWarnings("serial")
  private static final class ArcsView extends GraphDelegator<Integer, Integer> {
    private final Arcs arcs;

    ArcsView(Arcs arcs) {
      super(new DirectedPseudograph<>(Integer.class));
      this.arcs = arcs;
    }

    @Override
    public Set<Integer> vertexSet() {
      return setOf(IntStream.range(0, arcs.nodeCount()).toArray());
    }

    @Override
    public Set<Integer> outgoingEdgesOf(Integer node) {
      return existingArcs(node, arc -> arc);
    }

    @Override
    public Set<Integer> incomingEdgesOf(Integer node) {
      return existingArcs(node, Arcs::opposite);
    }

    @Override
    public Integer getEdgeSource(Integer arc) {
      return arcs.tail(arc);
    }

    @Override
    public Integer getEdgeTarget(Integer arc) {
      return arcs.head(arc);
    }

    private Set<Integer> existingArcs(int node, IntUnaryOperator fromLeaving) {
      int[] found = new int[arcs.end(node) - arcs.start(node)];
      int count = 0;
      for (int i = arcs.start(node); i < arcs.end(node); i++) {
        found[count] = fromLeaving.applyAsInt(arcs.at(i));
        count += arcs.exists(found[count]) ? 1 : 0;
      }
      return setOf(Arrays.copyOf(found, count));
    }

    private static Set<Integer> setOf(int[] distinct) {
      return new AbstractSet<>() {
        @Override
        public Iterator<Integer> iterator() {
          return Spliterators.iterator(Arrays.spliterator(distinct));
        }

        @Override
        public int size() {
          return distinct.length;
        }
      };
    }
  }
}
