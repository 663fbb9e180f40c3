package org.layerbench.ilp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.layerbench.algorithm.Deadline;

/**
 * A largest independent set of a graph, by branch and bound on bit sets.
 *
 * <p>A set holds at most one vertex of a clique. So once some vertices are covered by as many
 * cliques as still fit under the best size, any better set needs one of the other vertices, and
 * only those are branched on. A vertex whose few open neighbours form a clique is taken without
 * branching. Recursion is as deep as the set is large, which {@link #MAX_VERTICES} bounds.
 */
final class IndependentSet {
  static final int MAX_VERTICES = 1500;

  private static final int MAX_SIMPLICIAL_DEGREE = 3;
  private static final int DEADLINE_CHECK_INTERVAL = 1 << 10;

  private final int[] original;
  private final long[][] neighbours;
  private final int words;
  private final long maxSteps;
  private final Deadline deadline;
  private final IntArrayList chosen = new IntArrayList();
  private int[] best = {};
  private int bestSize;
  private long steps;
  private long nodes;
  private boolean stopped;

  /** Searches for a set of more than {@code toBeat} vertices. */
  IndependentSet(List<BitSet> graph, int toBeat, long maxSteps, Deadline deadline) {
    this.maxSteps = maxSteps;
    this.deadline = deadline;
    bestSize = toBeat;
    original = busiestLast(graph);
    words = (original.length + 63) >> 6;
    neighbours = new long[original.length][words];
    long[] all = new long[words];
    for (int v = 0; v < original.length; v++) {
      all[v >> 6] |= 1L << v;
      for (int u = 0; u < original.length; u++) {
        neighbours[v][u >> 6] |= graph.get(original[v]).get(original[u]) ? 1L << u : 0;
      }
    }
    expand(all);
  }

  /** Whether the search was complete, so that no set is larger than {@link #size}. */
  boolean finished() {
    return !stopped;
  }

  /** The size of the best set, or the size to beat if none was larger. */
  int size() {
    return bestSize;
  }

  /** The best set; empty if none was larger than the size to beat. */
  int[] vertices() {
    return Arrays.stream(best).map(v -> original[v]).toArray();
  }

  long steps() {
    return steps;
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

  /** Searches the sets that add some of the open vertices to the chosen ones. Uses up the array. */
  private void expand(long[] open) {
    stopped |= steps > maxSteps || (++nodes % DEADLINE_CHECK_INTERVAL == 0 && deadline.passed());
    int size = chosen.size();
    takeSimplicial(open);
    if (chosen.size() > bestSize) {
      bestSize = chosen.size();
      best = chosen.toArray();
    }
    long[] branches = uncovered(open, bestSize - chosen.size());
    for (int v = original.length - 1; v >= 0 && !stopped; v--) {
      if (has(branches, v)) {
        open[v >> 6] &= ~(1L << v);
        long[] rest = open.clone();
        subtract(rest, neighbours[v]);
        chosen.add(v);
        expand(rest);
        chosen.removeLast();
      }
    }
    chosen.resize(size);
  }

  private void takeSimplicial(long[] open) {
    for (boolean again = true; again; ) {
      again = false;
      for (int v = next(open, 0); v >= 0; v = next(open, v + 1)) {
        int degree = 0;
        for (int w = 0; w < words; w++) {
          degree += Long.bitCount(open[w] & neighbours[v][w]);
        }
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
  private long[] uncovered(long[] open, int cliques) {
    long[] left = open.clone();
    long[] fitting = new long[words];
    for (int clique = 0; clique < cliques; clique++) {
      System.arraycopy(left, 0, fitting, 0, words);
      for (int v = next(fitting, 0); v >= 0; v = next(fitting, v + 1)) {
        left[v >> 6] &= ~(1L << v);
        for (int w = 0; w < words; w++) {
          fitting[w] &= neighbours[v][w];
        }
        steps += words;
      }
    }
    return left;
  }

  private static boolean has(long[] set, int v) {
    return (set[v >> 6] & (1L << v)) != 0;
  }

  private static void subtract(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] &= ~other[w];
    }
  }

  /** The set's first vertex from {@code from} on, or -1. */
  private static int next(long[] set, int from) {
    for (int w = from >> 6; w < set.length; w++) {
      long bits = w == from >> 6 ? set[w] & (-1L << from) : set[w];
      if (bits != 0) {
        return (w << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return -1;
  }
}
