package org.layerbench.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.fixture.RandomCodes;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/** Codes of every kind get coefficients, keep their rates under the pass, and carry real bytes. */
class DeploymentTest {
  private static final int PACKET_BYTES = 16;
  private static final int GENERATIONS = 3;

  static List<String> names() {
    return Catalog.builtIn().names();
  }

  private static Solution solve(String name, Instance instance) {
    return Solution.solve(Catalog.builtIn().find(name), instance, Settings.unlimited());
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyAlgorithmsCodeCarriesBytesBeforeAndAfterThePass(String name) {
    for (int seed = 0; seed < 12; seed++) {
      Instance instance =
          seed % 3 == 0
              ? new RandomNetworks(16, 8, 2.6).generate(seed)
              : new IrregularNetworks(12, seed % 3 == 1).generate(seed);
      assertDeployable(solve(name, instance));
    }
  }

  /** Random tables cancel symbols, mix ranges that start above layer 1, and run around cycles. */
  @Test
  void soDoRandomCodesWithoutLoops() {
    List<Solution> solutions =
        IntStream.range(0, 150)
            .mapToObj(DeploymentTest::randomSolution)
            .filter(each -> each.rates().total() > 0)
            .toList();
    assertThat(solutions.stream().filter(each -> each.instance().hasCycles()))
        .hasSizeGreaterThan(10);
    solutions.forEach(DeploymentTest::assertDeployable);
  }

  private static Solution randomSolution(int seed) {
    var networks = new IrregularNetworks(9, seed % 4 == 0);
    Instance instance =
        seed % 3 == 0 ? networks.generate(seed) : new CyclicNetworks(networks).generate(seed);
    if (instance.layers().isUnlimited()) {
      instance = instance.withLayers(Layers.upTo(3));
    }
    // Each link keeps only the inputs that were taken before it, which leaves no loop.
    List<LinkCode> links = RandomCodes.of(instance, new Random(seed)).links();
    Map<Long, LinkCode> taken = new HashMap<>();
    while (taken.size() < links.size()) {
      for (LinkCode link : links) {
        List<Long> inputs = link.inputs().stream().filter(taken::containsKey).toList();
        if (link.layers().isPresent() || !inputs.isEmpty()) {
          taken.putIfAbsent(link.link(), new LinkCode(link.link(), link.layers(), inputs));
        }
      }
    }
    return Solution.check(
        instance, "random", Decoding.RECEIVERS_ONLY, new Code(List.copyOf(taken.values())));
  }

  @Test
  void oneByteSufficesWithHundredsOfReceivers() {
    Instance instance = new RandomNetworks(900, 600, 3.7).generate(1);
    Stream.of("ml-maxflow:search=prose", "min-cut")
        .map(name -> solve(name, instance))
        .forEach(solution -> assertThat(new CoefficientSearch(solution).find(8)).isPresent());
  }

  @Test
  void thePassFreesSomeOfMlMaxFlowsCodingNodes() {
    Solution solution =
        solve("ml-maxflow:search=prose", new RandomNetworks(80, 40, 3.7).generate(1));
    Solution reduced = CodingNodes.reduce(solution, Deadline.never());
    assertThat(CodingNodes.of(reduced)).hasSizeLessThan(CodingNodes.of(solution).size());
    assertThat(CodingNodes.reduce(reduced, Deadline.never()).code()).isEqualTo(reduced.code());
  }

  private static void assertDeployable(Solution solution) {
    Solution reduced = CodingNodes.reduce(solution, Deadline.never());
    assertThat(reduced.rates()).isEqualTo(solution.rates());
    assertThat(reduced.status()).isEqualTo(solution.status());
    assertThat(CodingNodes.of(solution)).containsAll(CodingNodes.of(reduced));
    for (Solution each : List.of(solution, reduced)) {
      assertCarriesBytes(each, new CoefficientSearch(each).find(8).orElseThrow());
    }
  }

  /** Cuts each layer's bytes into generations, and compares what each receiver puts together. */
  private static void assertCarriesBytes(Solution solution, Coefficients coefficients) {
    Instance instance = solution.instance();
    Layers layers = instance.layers();
    int count =
        solution.code().links().stream()
            .flatMap(link -> link.layers().stream())
            .mapToInt(range -> range.last())
            .max()
            .orElse(1);
    byte[][] stream = new byte[count + 1][];
    for (int layer = 1; layer <= count; layer++) {
      stream[layer] = new byte[GENERATIONS * layers.rate(layer) * PACKET_BYTES];
      new Random(layer).nextBytes(stream[layer]);
    }
    List<PacketNetwork> sent =
        IntStream.range(0, GENERATIONS)
            .mapToObj(number -> generation(stream, layers, number))
            .map(packets -> new PacketNetwork(instance, solution.code(), coefficients, packets))
            .toList();
    for (int i = 0; i < instance.receivers().size(); i++) {
      String receiver = instance.receivers().get(i);
      List<List<byte[]>> decoded = sent.stream().map(each -> each.payloads(receiver)).toList();
      for (int layer = 1; layer <= solution.rates().get(i); layer++) {
        var received = new ByteArrayOutputStream();
        for (List<byte[]> packets : decoded) {
          packets
              .subList(layers.units(layer - 1), layers.units(layer))
              .forEach(received::writeBytes);
        }
        assertThat(received.toByteArray()).as("%s", instance).isEqualTo(stream[layer]);
      }
    }
  }

  private static List<byte[]> generation(byte[][] stream, Layers layers, int number) {
    return IntStream.rangeClosed(1, layers.units(stream.length - 1))
        .mapToObj(
            unit -> {
              int layer = layers.holding(unit);
              int packet = number * layers.rate(layer) + unit - 1 - layers.units(layer - 1);
              return Arrays.copyOfRange(
                  stream[layer], packet * PACKET_BYTES, (packet + 1) * PACKET_BYTES);
            })
        .toList();
  }
}
