package org.layerbench.conflict;

import static org.layerbench.conflict.VertexSets.common;
import static org.layerbench.conflict.VertexSets.has;
import static org.layerbench.conflict.VertexSets.next;
import static org.layerbench.conflict.VertexSets.subtract;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.layerbench.algorithm.Budget;

/**
 * Searches all independent sets that beat a given size, on bit sets. It can pause.
 *
 * <p>A set holds at most one vertex of a clique. So once some vertices are covered by as many
 * cliques as still fit under the best size, any better set needs one of the other vertices, and
 * only those are branched on. A vertex whose few open neighbours form a clique is taken without
 * branching.
 */
final class BranchAndBound {
  private static final int MAX_SIMPLICIAL_DEGREE = 3;
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

  /** The sets that add some open vertices, and one of the branches, to the first chosen ones. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Subtree(int chosen, long[] open, long[] branches) {}

  private final int[] original;
  private final long[][] neighbours;
  private final long[][] cliques;
  private final int words;
  private final IntArrayList chosen = new IntArrayList();
  private final Deque<Subtree> stack = new ArrayDeque<>();
  private int[] best = {};
  private int toBeat;
  private long steps;

  BranchAndBound(List<BitSet> graph, int toBeat) {
    this.toBeat = toBeat;
    original = busiestLast(graph);
    words = (original.length + 63) >> 6;
    neighbours = new long[original.length][words];
    cliques = new long[original.length][words];
    long[] all = new long[words];
    for (int v = 0; v < original.length; v++) {
      all[v >> 6] |= 1L << v;
      for (int u = 0; u < original.length; u++) {
        neighbours[v][u >> 6] |= graph.get(original[v]).get(original[u]) ? 1L << u : 0;
      }
    }
    expand(all);
  }

  /** Goes on, and returns whether no set is larger than both {@code size} and {@link #best}. */
  boolean run(int size, Budget budget) {
    toBeat = Math.max(toBeat, size);
    while (!stack.isEmpty() && !budget.isSpent()) {
      for (steps = 0; !stack.isEmpty() && steps < STEPS_BETWEEN_CHECKS; ) {
        branch(stack.element());
      }
      budget.spend(steps);
    }
    return stack.isEmpty();
  }

  /** The largest set found; empty if none beat the size. */
  int[] best() {
    return Arrays.stream(best).map(v -> original[v]).toArray();
  }

  /** Repeatedly puts the vertex with the most neighbours left at the end. */
  private static int[] busiestLast(List<BitSet> graph) {
    int[] degree = graph.stream().mapToInt(BitSet::cardinality).toArray();
    int[] order = new int[degree.length];
    for (int position = order.length - 1; position >= 0; position--) {
      int busiest = 0;
      for (int v = 0; v < degree.length; v++) {
        busiest = degree[v] >= degree[busiest] ? v : busiest;
      }
      order[position] = busiest;
      degree[busiest] = -1;
      graph.get(busiest).stream().forEach(v -> degree[v]--);
    }
    return order;
  }

  private void branch(Subtree subtree) {
    int word = words - 1;
    while (word >= 0 && subtree.branches()[word] == 0) {
      word--;
    }
    if (word < 0) {
      stack.pop();
      return;
    }
    long bit = Long.highestOneBit(subtree.branches()[word]);
    int v = (word << 6) + Long.numberOfTrailingZeros(bit);
    subtree.branches()[word] &= ~bit;
    subtree.open()[word] &= ~bit;
    long[] rest = subtree.open().clone();
    subtract(rest, neighbours[v]);
    chosen.elementsCount = subtree.chosen();
    chosen.add(v);
    expand(rest);
  }

  private void expand(long[] open) {
    takeSimplicial(open);
    if (chosen.size() > toBeat) {
      toBeat = chosen.size();
      best = chosen.toArray();
    }
    stack.push(new Subtree(chosen.size(), open, uncovered(open, toBeat - chosen.size())));
  }

  private void takeSimplicial(long[] open) {
    for (boolean again = true; again; ) {
      again = false;
      for (int v = next(open, 0); v >= 0; v = next(open, v + 1)) {
        int degree = common(open, neighbours[v]);
        steps += words;
        if (degree <= 1 || (degree <= MAX_SIMPLICIAL_DEGREE && isSimplicial(v, open))) {
          chosen.add(v);
          open[v >> 6] &= ~(1L << v);
          subtract(open, neighbours[v]);
          again |= degree > 0;
        }
      }
    }
  }

  private boolean isSimplicial(int v, long[] open) {
    for (int u = next(neighbours[v], 0); u >= 0; u = next(neighbours[v], u + 1)) {
      if (has(open, u)) {
        int strangers = 0;
        for (int w = 0; w < words; w++) {
          strangers += Long.bitCount(open[w] & neighbours[v][w] & ~neighbours[u][w]);
        }
        steps += 2L * words;
        if (strangers > 1) {
          return false;
        }
      }
    }
    return true;
  }

  /** The open vertices that are left after covering greedily with that many cliques. */
  private long[] uncovered(long[] open, int count) {
    long[] left = open.clone();
    long[] fitting = new long[words];
    int made = 0;
    for (; made < count && next(left, 0) >= 0; made++) {
      System.arraycopy(left, 0, fitting, 0, words);
      Arrays.fill(cliques[made], 0);
      for (int v = next(fitting, 0); v >= 0; v = next(fitting, v + 1)) {
        left[v >> 6] &= ~(1L << v);
        cliques[made][v >> 6] |= 1L << v;
        for (int w = 0; w < words; w++) {
          fitting[w] &= neighbours[v][w];
        }
        steps += words;
      }
    }
    for (int v = next(left, 0); v >= 0; v = next(left, v + 1)) {
      if (pairsOff(v, made)) {
        left[v >> 6] &= ~(1L << v);
        made -= 2;
      }
    }
    return left;
  }

  /**
   * Looks among the first cliques for two of which no set with v can use both, and moves them
   * behind the others. The vertex then adds nothing to the bound (San Segundo, Nikolaev and Batsyn,
   * 2015).
   */
  private boolean pairsOff(int v, int count) {
    for (int first = 0; first < count; first++) {
      int partner = onlyStranger(cliques[first], neighbours[v]);
      for (int second = 0; partner >= 0 && second < count; second++, steps += words) {
        long strangers = 0;
        for (int w = 0; w < words; w++) {
          strangers |= cliques[second][w] & ~neighbours[v][w] & ~neighbours[partner][w];
        }
        if (strangers == 0 && second != first) {
          swapCliques(Math.max(first, second), count - 1);
          swapCliques(Math.min(first, second), count - 2);
          return true;
        }
      }
    }
    return false;
  }

  /** The one vertex of the clique that is not among the neighbours; otherwise -1. */
  private int onlyStranger(long[] clique, long[] adjacent) {
    int count = 0;
    int stranger = -1;
    for (int w = 0; w < words; w++) {
      long bits = clique[w] & ~adjacent[w];
      count += Long.bitCount(bits);
      stranger = bits == 0 ? stranger : (w << 6) + Long.numberOfTrailingZeros(bits);
    }
    steps += words;
    return count == 1 ? stranger : -1;
  }

  private void swapCliques(int i, int j) {
    long[] clique = cliques[i];
    cliques[i] = cliques[j];
    cliques[j] = clique;
  }
}
