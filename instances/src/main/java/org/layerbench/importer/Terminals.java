package org.layerbench.importer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.layerbench.orientation.Arcs;
import org.layerbench.seed.Seeds;

/** Chooses the source and the receivers where the user has not. */
final class Terminals {
  /** How many components have their reach measured, which takes a search each. */
  private static final int MAX_CANDIDATES = 16;

  private Terminals() {}

  /**
   * The node that reaches the most others, then has the most capacity leaving it, then comes first.
   * Empty if no link leaves any node but the excluded ones.
   */
  static OptionalInt bestConnected(Arcs arcs, Set<Integer> excluded) {
    int nodes = arcs.nodeCount();
    int[] component = arcs.strongComponents();
    long[] leaving = new long[nodes];
    boolean[] entered = new boolean[nodes];
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      leaving[arcs.tail(arc)] += arcs.capacity(arc);
      entered[component[arcs.head(arc)]] |=
          arcs.exists(arc)
              && component[arcs.tail(arc)] != component[arcs.head(arc)]
              && !excluded.contains(arcs.tail(arc));
    }
    int[] size = new int[nodes];
    int[] representative = new int[nodes];
    Arrays.fill(representative, -1);
    for (int node = 0; node < nodes; node++) {
      int own = component[node];
      size[own]++;
      if (leaving[node] > (representative[own] < 0 ? 0 : leaving[representative[own]])
          && !excluded.contains(node)) {
        representative[own] = node;
      }
    }
    Comparator<Integer> byCapacity =
        Comparator.<Integer>comparingLong(node -> -leaving[node]).thenComparingInt(node -> node);
    List<Integer> candidates =
        Arrays.stream(representative)
            .filter(node -> node >= 0)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(node -> entered[component[node]])
                    .thenComparingInt(node -> -size[component[node]])
                    .thenComparing(byCapacity))
            .limit(MAX_CANDIDATES)
            .toList();
    int[] reach = new int[nodes];
    candidates.forEach(node -> reach[node] = arcs.reach(node).length);
    return candidates.stream()
        .sorted(Comparator.<Integer>comparingInt(node -> -reach[node]).thenComparing(byCapacity))
        .mapToInt(Integer::intValue)
        .findFirst();
  }

  /** The nodes that the source reaches, other than itself, in file order. */
  static int[] reachable(Arcs arcs, int source) {
    return Arrays.stream(arcs.reach(source)).skip(1).sorted().toArray();
  }

  /** A larger count with the same seed draws the same nodes and more. They come in file order. */
  static int[] draw(int[] candidates, int count, long seed) {
    int[] pool = candidates.clone();
    Random random = Seeds.random(seed);
    for (int i = 0; i < count; i++) {
      int pick = i + random.nextInt(pool.length - i);
      int drawn = pool[pick];
      pool[pick] = pool[i];
      pool[i] = drawn;
    }
    return IntStream.of(pool).limit(count).sorted().toArray();
  }
}
