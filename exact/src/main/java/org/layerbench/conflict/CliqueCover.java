package org.layerbench.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A greedy cover of the vertices by cliques, largest first. An independent set has at most one
 * vertex in each, so their number bounds its size.
 */
final class CliqueCover {
  /** Above this many candidates, counting their common neighbours would take too long. */
  private static final int MAX_COMPARED = 128;

  private record Clique(int seed, BitSet vertices) {}

  private CliqueCover() {}

  static List<BitSet> of(List<BitSet> graph) {
    var left = new BitSet();
    left.set(0, graph.size());
    var cliques =
        new PriorityQueue<>(
            Comparator.comparingInt((Clique it) -> -it.vertices().cardinality())
                .thenComparingInt(Clique::seed));
    IntStream.range(0, graph.size()).forEach(seed -> cliques.add(grow(graph, seed, left)));
    List<BitSet> cover = new ArrayList<>();
    while (!cliques.isEmpty()) {
      Clique clique = cliques.remove();
      if (clique.vertices().stream().allMatch(left::get)) {
        left.andNot(clique.vertices());
        cover.add(clique.vertices());
      } else if (left.get(clique.seed())) {
        cliques.add(grow(graph, clique.seed(), left));
      }
    }
    return cover;
  }

  /** Adds to the seed, one at a time, the vertex that keeps the most candidates. */
  private static Clique grow(List<BitSet> graph, int seed, BitSet left) {
    var clique = new BitSet();
    var candidates = (BitSet) left.clone();
    for (int vertex = seed; vertex >= 0; ) {
      clique.set(vertex);
      candidates.and(graph.get(vertex));
      vertex = candidates.nextSetBit(0);
      int max = candidates.cardinality() > MAX_COMPARED ? Integer.MAX_VALUE : -1;
      for (int v = vertex; v >= 0 && max < MAX_COMPARED; v = candidates.nextSetBit(v + 1)) {
        var kept = (BitSet) candidates.clone();
        kept.and(graph.get(v));
        if (kept.cardinality() > max) {
          max = kept.cardinality();
          vertex = v;
        }
      }
    }
    return new Clique(seed, clique);
  }
}
