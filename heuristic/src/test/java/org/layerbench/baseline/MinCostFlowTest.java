package org.layerbench.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.layerbench.seed.Seeds;

class MinCostFlowTest {
  private static final int NODES = 6;
  private static final int ARCS = 12;

  private record Arc(int from, int to, int cost) {}

  @Test
  void findsAsManyPathsAndAsCheapAsBruteForce() {
    var search = new MinCostFlow(NODES);
    for (int seed = 0; seed < 300; seed++) {
      Random random = Seeds.random(seed);
      Arc[] arcs = new Arc[ARCS];
      for (int i = 0; i < ARCS; i++) {
        int from = random.nextInt(NODES - 1);
        int to = Math.min(NODES - 1, from + 1 + random.nextInt(3));
        arcs[i] = new Arc(from, to, random.nextInt(5));
      }
      List<int[]> paths =
          search.find(
              0,
              NODES - 1,
              3,
              node -> {
                for (int i = 0; i < ARCS; i++) {
                  if (arcs[i].from() == node) {
                    search.addArc(node, arcs[i].to(), 1, arcs[i].cost(), i);
                  }
                }
              });
      int[] used = paths.stream().flatMapToInt(Arrays::stream).toArray();
      assertThat(used).doesNotHaveDuplicates();
      assertThat(Arrays.stream(used).map(i -> arcs[i].cost()).sum())
          .isEqualTo(cheapest(arcs, paths.size()));
      assertThat(paths.size() == 3 || cheapest(arcs, paths.size() + 1) == Integer.MAX_VALUE)
          .isTrue();
    }
  }

  private static int cheapest(Arc[] arcs, int paths) {
    int[] balance = new int[NODES];
    balance[0] = -paths;
    balance[NODES - 1] = paths;
    int best = Integer.MAX_VALUE;
    for (int subset = 0; subset < 1 << ARCS; subset++) {
      int[] gain = new int[NODES];
      int cost = 0;
      for (int i = 0; i < ARCS; i++) {
        int used = subset >> i & 1;
        gain[arcs[i].from()] -= used;
        gain[arcs[i].to()] += used;
        cost += used * arcs[i].cost();
      }
      best = Arrays.equals(gain, balance) ? Math.min(best, cost) : best;
    }
    return best;
  }
}
