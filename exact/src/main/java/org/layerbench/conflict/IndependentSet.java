package org.layerbench.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.cut.RefutationText;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;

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

  /** Either search may end the other's work, so they alternate after this many steps. */
  private static final long SLICE_STEPS = 10_000_000;

  /** Tabu search gets one part in this many of each slice. */
  private static final int TABU_DIVISOR = 8;

  private static final int MAX_SPARSE_DEGREE = 30;

  private final int[] original;
  private final List<BitSet> graph;
  private final List<BitSet> cover;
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
    cover = CliqueCover.of(graph);
    bound = cover.size();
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
    while (bound > toBeat && !isSolved() && !budget.isSpent()) {
      searchSlice(toBeat, budget.part(SLICE_STEPS));
    }
    return bound;
  }

  private void searchSlice(int toBeat, Budget budget) {
    keep(tabu.run(bound, budget.part(budget.left() / TABU_DIVISOR)));
    int size = Math.max(toBeat, best.length);
    if (bound > size) {
      exhaustive = exhaustive == null ? new BranchAndBound(graph, size) : exhaustive;
      boolean finished = exhaustive.run(size, budget);
      keep(exhaustive.best());
      bound = finished ? Math.max(size, best.length) : bound;
    }
  }

  private void keep(int[] set) {
    best = set.length > best.length ? set : best;
  }

  /**
   * The integer program for the sets larger than {@code toBeat}. On sparse graphs its linear
   * relaxation can bound them far better than cliques do.
   */
  public Program program(int toBeat) {
    Program program = Program.toSolve(Deadline.never(), Program.MOST_SIZE);
    var size = new Sum();
    graph.forEach(vertex -> size.plus(program.bool(() -> "")));
    for (int v = 0; v < graph.size(); v++) {
      for (int u = graph.get(v).nextSetBit(v); u >= 0; u = graph.get(v).nextSetBit(u + 1)) {
        program.atMost(Sum.of(v).plus(u), 1);
      }
    }
    program.atLeast(size, toBeat + 1);
    program.reward(1, size);
    return program;
  }

  /** A search that writes the proof that no set is larger than {@code toBeat}. */
  GroupSearch proof(int toBeat, int[] receiverByVertex, RefutationText text) {
    int[] receivers = Arrays.stream(original).map(v -> receiverByVertex[v]).toArray();
    return new GroupSearch(graph, cover, toBeat, receivers, text);
  }

  /** Whether the graph has few enough edges for its {@link #program}. */
  public boolean isSparse() {
    return graph.stream().mapToLong(BitSet::cardinality).sum()
        <= (long) MAX_SPARSE_DEGREE * graph.size();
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
