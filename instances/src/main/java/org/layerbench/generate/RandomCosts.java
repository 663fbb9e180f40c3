package org.layerbench.generate;

import java.util.List;
import java.util.Random;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;

/**
 * Draws each edge's cost uniformly, with random numbers of its own, so that nothing else changes.
 *
 * @param maxCost costs are from 1 to this
 */
public record RandomCosts(int maxCost) {
  /** Capacities are drawn from parts of the seed with a positive index. */
  private static final int PART_OF_SEED = -2;

  public RandomCosts {
    Ranges.require("max-cost", maxCost, 1, Limits.COST);
  }

  public Instance addTo(Instance instance, long seed) {
    if (maxCost == 1) {
      return instance;
    }
    Random random = Seeds.random(Seeds.derive(seed, PART_OF_SEED));
    List<Edge> edges =
        instance.edges().stream().map(edge -> edge.withCost(1 + random.nextInt(maxCost))).toList();
    return instance.withNetwork(instance.receivers(), edges).withNote(instance.note());
  }
}
