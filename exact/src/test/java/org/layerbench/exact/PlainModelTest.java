package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Options;
import org.layerbench.crosscheck.ClassCheck;
import org.layerbench.crosscheck.SeparatingNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;

class PlainModelTest {
  @Test
  void allFiveAlgorithmsEqualTheirPlainModelsOnNetworksThatTellTheClassesApart() {
    var check = new ClassCheck();
    LongStream.range(0, 240).mapToObj(SeparatingNetworks::generate).forEach(check::check);
    assertThat(check.differences()).isEmpty();
    Map<String, Long> counts = check.counts();
    assertThat(counts.get("INTRA_LAYER beats the class before")).isGreaterThan(15);
    assertThat(counts.get("ACROSS_LAYERS beats the class before")).isGreaterThan(8);
    assertThat(counts.get("WITH_DECODING beats the class before")).isGreaterThan(2);
    assertThat(counts.get("LARGEST_TOTAL beats ACROSS_LAYERS")).isPositive();
    for (OptimumKind problem : OptimumKind.values()) {
      if (problem.isOfWholeNetwork()) {
        assertThat(counts.get(problem.name() + " below max-flow")).isGreaterThan(40);
      }
    }
    for (String variety :
        List.of("capacities", "layer rates", "cycles", "relaying receivers", "cut short")) {
      assertThat(counts.get(variety)).as(variety).isGreaterThan(25);
    }
  }

  /** The fairer code leaves nobody at rate 2, and needs layers 2 and 3 in one group. */
  @ParameterizedTest
  @CsvSource({
    "INTRA_LAYER, fast, 1 3 3",
    "INTRA_LAYER, plain, 1 3 3",
    "ROUTING, fast, 1 2 3",
    "ROUTING, plain, 1 2 3"
  })
  void aFairerCodeMayMergeTwoGroups(CodeClass among, String model, String rates) {
    Instance instance = InstanceJson.read(ExactTest.CASES.resolve("more/merged-groups.json"));
    Algorithm exact = ExactBaseline.of(among, new Options("exact:model=" + model));
    assertThat(ExactBaselineTest.optimum(exact, instance)).hasToString(rates);
  }
}
