package org.layerbench.independent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;

/**
 * A search for a largest independent set that can pause, with an upper bound on its size. Tabu
 * search finds sets; a cover by cliques, and then branch and bound, give the bound. Deterministic,
 * and not thread-safe.
 */
public final class IndependentSet {
  /** Each step of the searches takes time in proportion to the vertices. */
  public static final int MAX_VERTICES = 2000;

  /** About a second's steps. */
  public static final double STEPS_PER_UNIT = 5e8;

  /** Tabu search gets one part in this many of each budget. */
  private static final int TABU_DIVISOR = 8;

  private final int[] original;
  private final List<BitSet> graph;
  private final TabuSearch tabu;
  private @Nullable BranchAndBound exhaustive;
  private int[] best = {};
  private int bound;

  /** Takes each vertex's neighbours. A vertex that is its own neighbour is in no set. */
  public IndependentSet(List<BitSet> neighbours, long seed) {
    original =
        IntStream.range(0, neighbours.size()).filter(v -> !neighbours.get(v).get(v)).toArray();
    graph = Arrays.stream(original).mapToObj(v -> renumbered(neighbours.get(v))).toList();
    tabu = new TabuSearch(graph, seed);
    bound = CliqueCover.size(graph);
  }

  private BitSet renumbered(BitSet vertices) {
    var kept = new BitSet();
    vertices.stream()
        .map(v -> Arrays.binarySearch(original, v))
        .filter(v -> v >= 0)
        .forEach(kept::set);
    return kept;
  }

  /**
   * Searches on for sets larger than {@code toBeat}, which must not fall between calls. Returns a
   * size that no set exceeds.
   */
  public int search(int toBeat, Budget budget) {
    if (bound > toBeat && !isSolved()) {
      keep(tabu.run(bound, budget.part(budget.left() / TABU_DIVISOR)));
    }
    int size = Math.max(toBeat, best.length);
    if (bound > size) {
      exhaustive = exhaustive == null ? new BranchAndBound(graph, size) : exhaustive;
      boolean finished = exhaustive.run(size, budget);
      keep(exhaustive.best());
      bound = finished ? Math.max(size, best.length) : bound;
    }
    return bound;
  }

  private void keep(int[] set) {
    best = set.length > best.length ? set : best;
  }

  /** The largest set found. */
  public int[] best() {
    return Arrays.stream(best).map(v -> original[v]).toArray();
  }

  /** Whether {@link #best} is a largest set. */
  public boolean isSolved() {
    return best.length == bound;
  }
}
