package org.layerbench.symbol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomCodes;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

/** Elimination here and the checker's disjoint paths are two methods, and each tests the other. */
class CodeEvaluationTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithTheCheckerAndTrimsWithoutLoss(boolean cycles) {
    int loops = 0;
    int loopsLeft = 0;
    for (int seed = 0; seed < 600; seed++) {
      var family = new IrregularNetworks(8 + seed % 8, seed % 3 == 0);
      Instance network = cycles ? family.generateWithCycles(seed) : family.generate(seed);
      Instance instance = seed % 3 == 0 ? network : network.withLayers(Layers.upTo(2 + seed % 4));
      Code code = RandomCodes.of(instance, Seeds.random(seed));
      Rates rates = Checker.rates(instance, code, Decoding.RECEIVERS_ONLY);
      var evaluation = new CodeEvaluation(instance, code);
      assertThat(evaluation.rates()).as("%s", instance).isEqualTo(rates);
      Code trimmed = evaluation.trimmed();
      assertThat(Checker.rates(instance, trimmed, Decoding.RECEIVERS_ONLY)).isEqualTo(rates);
      loops += new Wiring(instance, code).hasLoop() ? 1 : 0;
      loopsLeft += new Wiring(instance, trimmed).hasLoop() ? 1 : 0;
    }
    assertThat(loops).isGreaterThanOrEqualTo(cycles ? 300 : 0);
    assertThat(loopsLeft).isLessThanOrEqualTo(loops / 10);
  }
}
