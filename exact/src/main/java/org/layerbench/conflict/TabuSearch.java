package org.layerbench.conflict;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.seed.Seeds;

/**
 * Local search for a large independent set, after the swap-based tabu search of Jin and Hao (2015).
 * Each move takes in a vertex with the fewest neighbours in the set, and drops those. A vertex that
 * was dropped stays out for a few moves.
 */
final class TabuSearch {
  private static final int MIN_TENURE = 7;
  private static final int TENURE_SPREAD = 10;

  /** One move in this many takes any vertex, to leave a plateau. */
  private static final int RANDOM_MOVE_INTERVAL = 200;

  /** Looking at a vertex takes as long as this many steps on bit sets. */
  private static final int STEPS_PER_VERTEX = 2;

  private final int[][] neighbours;
  private final Random random;
  private final boolean[] inSet;
  private final int[] neighboursInSet;
  private final long[] tabuUntil;
  private long moves;
  private int size;
  private int[] best = {};

  TabuSearch(List<BitSet> graph, long seed) {
    neighbours = graph.stream().map(each -> each.stream().toArray()).toArray(int[][]::new);
    random = Seeds.random(seed);
    inSet = new boolean[neighbours.length];
    neighboursInSet = new int[neighbours.length];
    tabuUntil = new long[neighbours.length];
  }

  /** Goes on until a set has the wanted size or the budget is spent. Returns the largest so far. */
  int[] run(int wanted, Budget budget) {
    while (best.length < wanted && !budget.isSpent()) {
      int vertex = ++moves % RANDOM_MOVE_INTERVAL == 0 ? random.nextInt(inSet.length) : choose();
      if (vertex >= 0 && !inSet[vertex]) {
        takeIn(vertex);
      }
      budget.spend((long) STEPS_PER_VERTEX * inSet.length);
    }
    return best;
  }

  /** From a random place on, the first free vertex with the fewest neighbours in the set; or -1. */
  private int choose() {
    int chosen = -1;
    int fewest = Integer.MAX_VALUE;
    int vertex = random.nextInt(inSet.length);
    for (int i = 0; i < inSet.length && fewest > 0; i++) {
      vertex = vertex + 1 == inSet.length ? 0 : vertex + 1;
      if (neighboursInSet[vertex] < fewest && !inSet[vertex] && tabuUntil[vertex] <= moves) {
        chosen = vertex;
        fewest = neighboursInSet[vertex];
      }
    }
    return chosen;
  }

  private void takeIn(int vertex) {
    for (int other : neighbours[vertex]) {
      if (inSet[other]) {
        flip(other);
        tabuUntil[other] = moves + MIN_TENURE + random.nextInt(TENURE_SPREAD);
      }
    }
    flip(vertex);
    if (size > best.length) {
      best = IntStream.range(0, inSet.length).filter(v -> inSet[v]).toArray();
    }
  }

  private void flip(int vertex) {
    inSet[vertex] = !inSet[vertex];
    int change = inSet[vertex] ? 1 : -1;
    size += change;
    for (int other : neighbours[vertex]) {
      neighboursInSet[other] += change;
    }
  }
}
