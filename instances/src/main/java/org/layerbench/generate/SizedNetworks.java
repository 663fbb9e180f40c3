package org.layerbench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;

/**
 * Another generator's networks with random capacities and given layer rates. The edges and
 * receivers of a seed stay the same.
 *
 * @param maxCapacity each edge's capacity is drawn uniformly from {@code minCapacity} to this
 * @param layerRates the units of each layer; empty for any number of layers of one unit
 */
public record SizedNetworks(
    Generator shape, int minCapacity, int maxCapacity, List<Integer> layerRates)
    implements Generator {
  private static final int MAX_RATES_IN_NAME = 16;

  public SizedNetworks {
    layerRates = List.copyOf(layerRates);
    Ranges.require("min-capacity", minCapacity, 1, Limits.CAPACITY);
    Ranges.require("max-capacity", maxCapacity, minCapacity, Limits.CAPACITY);
    // Refuses bad rates before any network is made.
    Layers.withRates(layerRates);
  }

  @Override
  public Instance generate(long seed) {
    Instance instance = shape.generate(seed);
    String name = instance.name();
    if (maxCapacity > 1) {
      Random random = Seeds.random(Seeds.derive(seed, maxCapacity));
      List<Edge> edges = new ArrayList<>();
      for (Edge edge : instance.edges()) {
        int capacity = minCapacity + random.nextInt(maxCapacity - minCapacity + 1);
        edges.add(new Edge(edge.from(), edge.to(), capacity));
      }
      instance = instance.withNetwork(instance.receivers(), edges);
      name += "-c" + (minCapacity > 1 ? minCapacity + "_" : "") + maxCapacity;
    }
    if (!layerRates.isEmpty()) {
      instance = instance.withLayers(Layers.withRates(layerRates));
      name +=
          layerRates.stream()
              .limit(MAX_RATES_IN_NAME)
              .map(String::valueOf)
              .collect(Collectors.joining("_", "-r", ""));
    }
    return instance.withName(name);
  }
}
