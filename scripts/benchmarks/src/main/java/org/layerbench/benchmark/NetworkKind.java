package org.layerbench.benchmark;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.layerbench.generate.Generator;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Instance;

/** Networks of {@code generate random}, as a row of a table names them. */
record NetworkKind(
    int nodes, int receivers, double density, int maxCapacity, List<Integer> layerRates) {
  /** Seeds from here on played no part in tuning. */
  static final int FIRST_SEED = 1_000_000;

  /** The paper's networks: its density, unit capacities and unit layers. */
  NetworkKind(int nodes, int receivers) {
    this(nodes, receivers, RandomNetworks.PAPER_DENSITY, 1, List.of());
  }

  List<Instance> generate(int count) {
    Generator shape = new RandomNetworks(nodes, receivers, density);
    Generator sized = new SizedNetworks(shape, 1, maxCapacity, layerRates);
    return LongStream.range(FIRST_SEED, FIRST_SEED + count)
        .mapToObj(maxCapacity == 1 && layerRates.isEmpty() ? shape::generate : sized::generate)
        .toList();
  }

  @Override
  public String toString() {
    return "%s nodes, %s receivers".formatted(nodes, receivers)
        + (density == RandomNetworks.PAPER_DENSITY ? "" : ", density " + density)
        + (maxCapacity == 1 ? "" : ", capacities 1 to " + maxCapacity)
        + (layerRates.isEmpty()
            ? ""
            : layerRates.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" ", ", layer rates ", "")));
  }
}
