package org.layerbench.symbol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.fixture.RandomCodes;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.network.Network;
import org.layerbench.seed.Seeds;

/** The flows here and the checker's paths share no code, and each tests the other. */
class CodeEvaluationTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithTheCheckerAndTrimsWithoutLoss(boolean cycles) {
    int loops = 0;
    int loopsLeft = 0;
    for (int seed = 0; seed < 600; seed++) {
      var family = new IrregularNetworks(8 + seed % 8, seed % 3 == 0);
      Instance network = cycles ? new CyclicNetworks(family).generate(seed) : family.generate(seed);
      Instance instance = seed % 3 == 0 ? network : network.withLayers(Layers.upTo(2 + seed % 4));
      Code code = RandomCodes.of(instance, Seeds.random(seed));
      Rates rates = Checker.rates(instance, code, Decoding.RECEIVERS_ONLY);
      var evaluation = new CodeEvaluation(instance, code);
      assertThat(evaluation.rates()).as("%s", instance).isEqualTo(rates);
      Code trimmed = evaluation.trimmed();
      Rates after = Checker.rates(instance, trimmed, Decoding.RECEIVERS_ONLY);
      assertThat(IntStream.range(0, rates.size())).allMatch(i -> after.get(i) >= rates.get(i));
      loops += new Wiring(instance, code).hasLoop() ? 1 : 0;
      loopsLeft += new Wiring(instance, trimmed).hasLoop() ? 1 : 0;
    }
    assertThat(loops).isGreaterThanOrEqualTo(cycles ? 300 : 0);
    assertThat(loopsLeft).isLessThanOrEqualTo(loops / 10);
  }

  /** Elimination does not rest on the theorem that the flows and the checker have in common. */
  @Test
  void eliminationAndFlowsAgreeAtEveryNode() {
    int cancelling = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = Seeds.random(seed);
      Network network = Network.of(new IrregularNetworks(12, seed % 2 == 0).generate(seed));
      var symbols = new Transmission(network, 1);
      var flows = new Transmission(network, Limits.LAYERS);
      for (int link = 0; link < network.linkCount(); link++) {
        int tail = network.tail(link);
        int fresh = tail == network.source() ? 1 + random.nextInt(network.top()) : 0;
        int[] inputs =
            IntStream.range(network.inStart(tail), network.inEnd(tail))
                .filter(it -> random.nextInt(4) > 0)
                .toArray();
        symbols.set(link, fresh, inputs);
        flows.set(link, fresh, inputs);
      }
      for (int node = 0; node < network.nodeCount(); node++) {
        int decoded = symbols.decodedLayers(node);
        assertThat(flows.decodedLayers(node)).isEqualTo(decoded);
        assertThat(flows.rank(node)).isEqualTo(symbols.rank(node));
        cancelling += decoded > 0 && symbols.rank(node) > network.layers().units(decoded) ? 1 : 0;
      }
    }
    assertThat(cancelling).isGreaterThan(20);
  }
}
