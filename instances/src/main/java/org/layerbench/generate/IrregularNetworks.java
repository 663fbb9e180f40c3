package org.layerbench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

/**
 * Networks that use everything the model allows, for testing an algorithm: capacities, repeated and
 * shuffled edges, receivers that relay or are unreachable, dead ends, and a layer limit.
 *
 * @param nodes the most nodes; each network has at least half as many
 * @param layerRates whether layers take 1 to 3 units each
 */
public record IrregularNetworks(int nodes, boolean layerRates) implements Generator {
  private static final int MAX_NODES = 100_000;

  public IrregularNetworks {
    if (nodes < 4 || nodes > MAX_NODES) {
      throw new BadInputException(
          "an irregular network has 4 to " + MAX_NODES + " nodes, not " + nodes + ".");
    }
  }

  @Override
  public Instance generate(long seed) {
    Random random = Seeds.random(seed);
    int count = nodes - random.nextInt(nodes / 2);
    int senders = Math.max(2, count / 2 + random.nextInt(count / 2 + 1));
    double wideShare = layerRates ? 0.5 : 0.15 * random.nextInt(3);
    List<Edge> edges = new ArrayList<>();
    List<String> receivers = new ArrayList<>();
    for (int to = 1; to < count; to++) {
      int parents = 1 + random.nextInt(2 * to < count ? 2 : 4);
      boolean cutOff = to > 1 && random.nextInt(30) == 0;
      for (int i = 0; i < parents; i++) {
        int capacity = random.nextDouble() < wideShare ? 2 + random.nextInt(2) : 1;
        String from = "n" + random.nextInt(Math.min(to, senders));
        edges.add(new Edge(from, "n" + to, cutOff ? 0 : capacity));
      }
      if (to == count - 1 || random.nextInt(10) < (to < senders ? 3 : 9)) {
        receivers.add("n" + to);
      }
    }
    Collections.shuffle(edges, random);
    Collections.shuffle(receivers, random);
    return new Instance("irregular-" + nodes + "-" + seed, "n0", receivers, edges, layers(random));
  }

  private Layers layers(Random random) {
    if (!layerRates) {
      return random.nextInt(4) == 0 ? Layers.upTo(1 + random.nextInt(4)) : Layers.unlimited();
    }
    List<Integer> rates = new ArrayList<>();
    for (int layer = 2 + random.nextInt(3); layer > 0; layer--) {
      rates.add(1 + random.nextInt(5) / 2);
    }
    return Layers.withRates(rates);
  }
}
